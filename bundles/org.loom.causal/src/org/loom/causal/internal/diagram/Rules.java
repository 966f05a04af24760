package org.loom.causal.internal.diagram;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.calculus.Preflight;
import org.loom.causal.internal.plan.Plan;
import org.loom.causal.internal.replay.QueryCheck;
import org.loom.facts.check.Subject;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/** The pre-flight: consistency, independence and exclusion. */
public final class Rules {
    private final Plan plan;
    private final WhatIfQuery query;
    private final Diagram diagram;
    private final Surgeries surgeries;

    private Rules(Subject subject, WhatIfQuery query) {
        this.plan = Plan.of(subject);
        this.query = query;
        diagram = Diagrams.of(subject).written(query);
        surgeries = new Surgeries(diagram, query.interventions());
    }

    public static Preflight apply(Subject subject, WhatIfQuery query, List<String> targets, boolean confounders) {
        Story story = Story.of(subject);
        QueryCheck.check(query, story);
        Long from = query.time();
        StoryState canon = story.at(from == null ? Moment.START : story.chronology().opening(from));
        List<Intervention> consistent = query.interventions().stream()
                .filter(given -> Consistency.holds(given, story, canon)).toList();
        if (targets.isEmpty() && (query.evidence().isEmpty() || query.interventions().isEmpty())) {
            return new Preflight(consistent, List.of(), List.of());
        }
        // Rule 2 asks about the model itself, and Rule 3 about the replay, in which evidence is carried back.
        return new Preflight(consistent,
                query.evidence().isEmpty() ? List.of()
                        : new Rules(subject, query.given(List.of())).redundant(query.evidence(), targets, confounders),
                targets.isEmpty() ? List.of() : new Rules(subject, query).excluded(targets));
    }

    private BitSet variables(Collection<String> nodes) {
        BitSet variables = new BitSet();
        nodes.forEach(node -> variables.or(Selection.of(node, diagram)));
        return variables;
    }

    /** One at a time, so that two pieces of evidence are never each found redundant for the sake of the other. */
    private List<String> redundant(List<String> offered, List<String> targets, boolean confounders) {
        BitSet asked = variables(targets);
        if (targets.isEmpty()) {
            query.interventions().forEach(given -> asked.or(surgeries.descendants(given)));
        }
        Amwn network = new Amwn(diagram, confounders);
        BitSet inBranch = network.add(asked, query.interventions());
        Set<String> kept = new HashSet<>(offered);
        for (String evidence : offered) {
            kept.remove(evidence);
            if (!network.openWalk(Selection.of(evidence, diagram), inBranch, variables(kept)).isEmpty()) {
                kept.add(evidence);
            }
        }
        return offered.stream().filter(evidence -> !kept.contains(evidence)).toList();
    }

    private List<Intervention> excluded(List<String> targets) {
        BitSet ancestors = surgeries.ancestors(variables(targets));
        List<Intervention> excluded = query.interventions().stream()
                .filter(given -> !surgeries.touches(given, ancestors)).toList();
        if (query.evidence().isEmpty() && !query.physics().worldPressure()) {
            return excluded;
        }
        // Evidence and world pressure act where the branch parts from canon, so what settles that has an effect.
        OptionalLong parting = plan.divergence(query);
        if (parting.equals(plan.divergence(query.doing(query.interventions().stream()
                .filter(given -> !excluded.contains(given)).toList())))) {
            return excluded;
        }
        return excluded.stream().filter(given -> !parting.equals(plan.divergence(query.doing(List.of(given)))))
                .toList();
    }
}
