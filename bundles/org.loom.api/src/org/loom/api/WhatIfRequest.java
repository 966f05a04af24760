package org.loom.api;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Physics;
import org.loom.causal.Sampling;
import org.loom.facts.Internal;

/**
 * A what-if, as a user states it.
 *
 * @param named a {@code whatif} block of the world to start from
 * @param interventions as {@code whatif --do} takes them
 * @param insertions new events and characters, as {@code .loom} declarations
 * @param at a fabula time or an event, from which state is pinned; null for the start of the story
 * @param sampling null for no Monte Carlo run
 */
public record WhatIfRequest(@Nullable String named, List<String> interventions, List<String> insertions,
        @Nullable String at, List<String> evidence, @Internal Physics physics,
        @Internal @Nullable Sampling sampling, @Internal Screening screening) {

    /**
     * How the counterfactual calculus screens the query.
     *
     * @param targets the nodes that the user cares about, for Rule 3
     * @param prune whether interventions that cannot reach a target are dropped, and not only reported
     * @param confounders whether effects of one cause may also share a cause that the world does not show
     */
    @Internal
    public record Screening(List<String> targets, boolean prune, boolean confounders) {
        public static final Screening NONE = new Screening(List.of(), false, false);
    }

    /** A request that the calculus only advises on, with no targets. */
    public WhatIfRequest(@Nullable String named, List<String> interventions, List<String> insertions,
            @Nullable String at, List<String> evidence, Physics physics, @Nullable Sampling sampling) {
        this(named, interventions, insertions, at, evidence, physics, sampling, Screening.NONE);
    }

    public static WhatIfRequest of(String... interventions) {
        return new WhatIfRequest(null, List.of(interventions), List.of(), null, List.of(), Physics.DEFAULT, null,
                Screening.NONE);
    }

    /** The same as a counterfactual, in hindsight of how these nodes turn out in canon. */
    public WhatIfRequest given(List<String> nodes) {
        return new WhatIfRequest(named, interventions, insertions, at, List.copyOf(nodes), physics, sampling,
                screening);
    }

    /** The same, with state pinned only from a fabula time or an event on. */
    public WhatIfRequest from(String moment) {
        return new WhatIfRequest(named, interventions, insertions, moment, evidence, physics, sampling, screening);
    }
}
