package org.loom.directive.internal.brief;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.loom.causal.CausalEngine;
import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.directive.EffectBlocks;
import org.loom.facts.EventFact;
import org.loom.model.EventKind;
import org.loom.model.Truth;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.story.Story;

/** Traces regret to a choice of one's own and rage to another's deed, along told events alone. */
final class Blame {
    private static final int AVERTED = 5;

    private Blame() {
    }

    static Optional<EffectBlocks.CounterfactualBranch> regret(Discretion names) {
        Stretch stretch = names.stretch();
        Story story = stretch.story();
        return stretch.parts(Effect.REGRET).stream().flatMap(part -> {
            String who = Objects.requireNonNull(part.character());
            return chain(part, stretch, event -> event.kind() == EventKind.CHOICE && event.actors().contains(who))
                    .map(chain -> Map.entry(who, chain.get(0))).stream();
        }).findFirst().map(choice -> new EffectBlocks.CounterfactualBranch(names.mention(choice.getKey()),
                names.mention(choice.getValue()), names.mentions(CausalEngine.of(story)
                        .replay(WhatIfQuery.of(new Intervention.SetEvent(choice.getValue(), false))).prevented()
                        .stream().filter(id -> !id.equals(choice.getValue()) && stretch.isTold(story.event(id)))
                        .limit(AVERTED).toList())));
    }

    static Optional<EffectBlocks.CausalAttribution> rage(Discretion names) {
        Stretch stretch = names.stretch();
        Story story = stretch.story();
        return stretch.parts(Effect.RAGE).stream().flatMap(part -> {
            String victim = Objects.requireNonNull(part.character());
            // Whoever merely brings the news is not to blame.
            return chain(part, stretch, event -> event.kind() != EventKind.REVELATION && !event.actors().isEmpty()
                    && !event.actors().contains(victim)
                    && (event.kind() != EventKind.UTTERANCE || event.speech().truth() == Truth.FALSE))
                    .map(chain -> new EffectBlocks.CausalAttribution(names.mention(victim),
                            names.mention(story.event(chain.get(0)).actors().get(0)),
                            names.mention(chain.get(chain.size() - 1)), names.mentions(chain))).stream();
        }).findFirst();
    }

    /** The shortest chain of told events from one that is wanted to the one that set the part's trait. */
    private static Optional<List<String>> chain(Score.Part part, Stretch stretch, Predicate<EventFact> wanted) {
        Story story = stretch.story();
        String start = part.node();
        if (start == null || !stretch.isTold(story.event(start))) {
            return Optional.empty();
        }
        Graph<String, DefaultEdge> told = new EdgeReversedGraph<>(new MaskSubgraph<>(story.chronology().links(),
                id -> !stretch.isTold(story.event(id)), edge -> false));
        BreadthFirstIterator<String, DefaultEdge> causes = new BreadthFirstIterator<>(told, start);
        while (causes.hasNext()) {
            String cause = causes.next();
            if (wanted.test(story.event(cause))) {
                return Optional.of(Stream.iterate(cause, Objects::nonNull, causes::getParent).toList());
            }
        }
        return Optional.empty();
    }
}
