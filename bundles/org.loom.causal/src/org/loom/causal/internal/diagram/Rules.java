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
        Rules rules = new Rules(subject, query);
        BitSet asked = rules.variables(targets);
        if (targets.isEmpty()) {
            query.interventions().forEach(given -> asked.or(rules.surgeries.descendants(given)));
        }
        return new Preflight(consistent, rules.redundant(asked, confounders),
                targets.isEmpty() ? List.of() : rules.excluded(asked));
    }

    private BitSet variables(Collection<String> nodes) {
        BitSet variables = new BitSet();
        nodes.forEach(node -> variables.or(Selection.of(node, diagram)));
        return variables;
    }

    /** One at a time, so that two pieces of evidence are never each found redundant for the sake of the other. */
    private List<String> redundant(BitSet targets, boolean confounders) {
        if (query.evidence().isEmpty()) {
            return List.of();
        }
        Amwn network = new Amwn(diagram, confounders);
        BitSet inBranch = network.add(targets, query.interventions());
        Set<String> kept = new HashSet<>(query.evidence());
        for (String evidence : query.evidence()) {
            kept.remove(evidence);
            if (!network.openWalk(Selection.of(evidence, diagram), inBranch, variables(kept)).isEmpty()) {
                kept.add(evidence);
            }
        }
        return query.evidence().stream().filter(evidence -> !kept.contains(evidence)).toList();
    }

    private List<Intervention> excluded(BitSet targets) {
        BitSet ancestors = surgeries.ancestors(targets);
        List<Intervention> excluded = query.interventions().stream()
                .filter(given -> !surgeries.touches(given, ancestors) && !bearsOnEvidence(given)).toList();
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

    /** Whether an utterance is true, or a channel severed, decides what counts as evidence. */
    private boolean bearsOnEvidence(Intervention given) {
        return !query.evidence().isEmpty() && (given instanceof Intervention.SetTruth
                || given instanceof Intervention.SetChannel);
    }
}
