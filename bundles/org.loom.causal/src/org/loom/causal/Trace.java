package org.loom.causal;

import java.util.List;
import java.util.Map;

import org.loom.story.Portrait;

/**
 * What a replay did, in the order that it did it.
 *
 * @param hiddenDeltas for each evidence node, and each trait or "rel.other.axis": the evidence less the prior
 * @param notes what the user should know of how the query was taken
 */
public record Trace(List<EventChange> events, List<Mutation> mutations, List<SocialMutation> socialMutations,
        List<Block> blocked, List<NoisyOr> noisyOr, List<PrunedBelief> prunedBeliefs,
        Map<String, Map<String, Double>> hiddenDeltas, List<String> notes) {

    /** A belief that its holder never comes by. */
    public record PrunedBelief(String holder, Portrait.Belief belief) {
    }
}
