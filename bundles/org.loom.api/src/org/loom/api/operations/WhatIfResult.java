package org.loom.api.operations;

import java.util.List;
import java.util.Map;

import com.google.gson.annotations.SerializedName;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Block;
import org.loom.causal.Differences;
import org.loom.causal.Distributions;
import org.loom.causal.EventChange;
import org.loom.causal.Mutation;
import org.loom.causal.NoisyOr;
import org.loom.causal.SocialMutation;
import org.loom.causal.Trace;
import org.loom.causal.calculus.EgoGraph;
import org.loom.story.Portrait;

/**
 * The answer to a what-if. From {@code mutations} on, these are the fields of the paper's CausalPhysicsResult, and a
 * few beside them.
 *
 * @param prevented events that canon has and the branch has not, those intervened on included
 * @param enabled events that only the branch has
 * @param ending every character at the end of the branch
 * @param withoutEvidence the same query with no evidence; null if it had none
 * @param sandboxData the branch's graph at its end, around the characters that the interventions concern
 */
public record WhatIfResult(List<String> prevented, List<String> enabled,
        @SerializedName("final") Map<String, Portrait> ending, List<EventChange> eventChanges,
        Differences differences, List<String> notes, @Nullable Plain withoutEvidence, List<Mutation> mutations,
        List<SocialMutation> socialMutations, List<Block> blocked, List<String> intervenedNodes,
        Map<String, Map<String, Double>> hiddenDeltas, List<String> rule1ConsistentInterventions,
        List<String> rule2RedundantEvidence, List<String> rule3PrunedInterventions, PruningMode rule3PruningMode,
        int prunedBeliefsCount, List<Trace.PrunedBelief> prunedBeliefs, List<String> prunedUtteranceEventIds,
        List<String> disabledChannelIds, List<NoisyOr> noisyOrProbabilities,
        Map<String, Map<String, Distributions.Spread>> traitDistributions, Map<String, Double> eventProbabilities,
        EgoGraph sandboxData) {

    /** What becomes of the interventions that Rule 3 flags. */
    public enum PruningMode {
        ADVISORY, PRUNE
    }

    /** What happens in a branch, and how it ends. */
    public record Plain(List<String> prevented, List<String> enabled,
            @SerializedName("final") Map<String, Portrait> ending) {
    }
}
