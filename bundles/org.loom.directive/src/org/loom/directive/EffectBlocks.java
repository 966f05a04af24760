package org.loom.directive;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.directive.Brief.Mention;
import org.loom.narrative.Score;

/** The paper's blocks for each effect. Those of effects that are not targeted are empty or null. */
public record EffectBlocks(List<HiddenPredecessor> hiddenPredecessors, List<Prospect> prospects,
        List<TraitSurprise> traitSurprises, List<TraitShift> traitShifts,
        @Nullable CounterfactualBranch counterfactualBranch, @Nullable CausalAttribution causalAttribution,
        List<Entanglement> entanglementPairs) {
    /** Mystery: something told, and a cause of it that is not. */
    public record HiddenPredecessor(Mention effect, Mention cause) {
    }

    /**
     * Suspense and fear: a threat or a hope that lies ahead.
     *
     * @param share its part of the suspense
     */
    public record Prospect(Mention character, Score.Role role, Mention event, double share) {
    }

    /**
     * Surprise: a trait that is not what the reader expects.
     *
     * @param trait null where naming it would give the ending away
     */
    public record TraitSurprise(Mention character, @Nullable String trait, double share) {
    }

    /**
     * The emotions: a trait that bears on one.
     *
     * @param raises whether more of the trait is more of the emotion
     */
    public record TraitShift(String effect, Mention character, String trait, boolean raises, double currentValue,
            double inertia, double headroomUp, double headroomDown) {
    }

    /** Regret: the choice that led here, and what has been told that would not have happened without it. */
    public record CounterfactualBranch(Mention character, Mention divergence, List<Mention> averted) {
    }

    /** Rage: a loss, who is to blame for it, and the told events that lead from their deed to it. */
    public record CausalAttribution(Mention victim, Mention perpetrator, Mention loss, List<Mention> causalChain) {
    }

    /** Love: two characters who are drawn to each other. */
    public record Entanglement(Mention entityA, Mention entityB, boolean sharedLocation, double couplingStrength) {
    }
}
