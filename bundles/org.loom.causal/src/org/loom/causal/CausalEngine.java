package org.loom.causal;

import org.loom.causal.internal.plan.Plan;
import org.loom.causal.internal.replay.MonteCarlo;
import org.loom.causal.internal.replay.Noise;
import org.loom.causal.internal.replay.QueryCheck;
import org.loom.causal.internal.replay.Replay;
import org.loom.causal.internal.replay.Sways;
import org.loom.facts.Internal;
import org.loom.facts.check.Subject;
import org.loom.story.Story;

/** Replays one story under interventions. Safe to share between threads. */
@Internal
public final class CausalEngine {
    private final Plan plan;

    private CausalEngine(Plan plan) {
        this.plan = plan;
    }

    public static CausalEngine of(Story story) {
        return new CausalEngine(Plan.of(story));
    }

    /** The engine on the plan that all users of the subject share. */
    public static CausalEngine of(Subject subject) {
        return new CausalEngine(Plan.of(subject));
    }

    /**
     * The branch alone, which is all that most callers need.
     *
     * @throws BadInputException for an unknown name, a value out of range, or interventions at odds with each other
     */
    public Shadow replay(WhatIfQuery query) {
        QueryCheck.check(query, plan.story());
        return new Shadow(Replay.run(plan.under(query), query, Noise.NONE));
    }

    /** Replays many times with noise, on all cores. */
    public Distributions sample(WhatIfQuery query, Sampling sampling) {
        QueryCheck.check(query, plan.story());
        return MonteCarlo.run(plan.under(query), query, sampling);
    }

    /** What the ambient edges up to a time would do to canon as it is then, if canon did not already count them. */
    public Trace propagate(long time, Physics physics) {
        return Sways.forward(plan.story(), time, physics);
    }
}
