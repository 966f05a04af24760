package org.loom.causal.internal.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

import org.loom.causal.WhatIfQuery;
import org.loom.causal.Wording;
import org.loom.causal.calculus.Independence;
import org.loom.causal.calculus.Term;
import org.loom.causal.internal.graph.DSeparation;
import org.loom.causal.internal.replay.QueryCheck;
import org.loom.facts.check.Subject;
import org.loom.story.Story;

/** Puts a question of independence to the multi-world network, and names the path that it finds. */
public final class Separation {
    private final Diagram diagram;
    private final Amwn network;

    private Separation(Diagram diagram, boolean confounders) {
        this.diagram = diagram;
        this.network = new Amwn(diagram, confounders);
    }

    public static Independence test(Subject subject, List<Term> left, List<Term> right, List<Term> given,
            boolean confounders) {
        List<WhatIfQuery> worlds = Stream.of(left, right, given).flatMap(List::stream)
                .map(term -> WhatIfQuery.of(term.world())).toList();
        worlds.forEach(world -> QueryCheck.check(world, Story.of(subject)));
        Separation test = new Separation(Diagrams.of(subject).written(
                WhatIfQuery.of(worlds.stream().flatMap(world -> world.interventions().stream()).toList())),
                confounders);
        List<DSeparation.Visit> walk = test.network.openWalk(test.add(left), test.add(right), test.add(given));
        return new Independence(walk.isEmpty(), test.name(walk));
    }

    private BitSet add(List<Term> terms) {
        BitSet nodes = new BitSet();
        terms.forEach(term -> nodes.or(network.add(Selection.of(term, diagram), term.world())));
        return nodes;
    }

    private List<Independence.Stop> name(List<DSeparation.Visit> walk) {
        List<Independence.Stop> stops = new ArrayList<>();
        for (int index = 0; index < walk.size(); index++) {
            DSeparation.Visit visit = walk.get(index);
            Independence.Link link = index == 0 ? Independence.Link.START
                    : visit.fromParent() ? Independence.Link.EFFECT : Independence.Link.CAUSE;
            Amwn.Copy copy = network.copy(visit.node()).orElse(null);
            if (network.isLoop(visit.node())) {
                stops.add(new Independence.Stop(link, "(loop)", List.of(), "a change dated before its own event"));
            } else if (copy == null) {
                stops.add(new Independence.Stop(link, "(noise)", List.of(), "all else that decides it, in any world"));
            } else if (copy.variable() >= diagram.graph().size()) {
                stops.add(new Independence.Stop(link, "(unobserved)", List.of(), "a common cause that nobody wrote"));
            } else {
                Variable variable = diagram.variable(copy.variable());
                stops.add(new Independence.Stop(link, variable.name(), copy.context().stream()
                        .map(given -> Wording.clause(given, diagram.story())).sorted().toList(),
                        variable.words(diagram.story())));
            }
        }
        return List.copyOf(stops);
    }
}
