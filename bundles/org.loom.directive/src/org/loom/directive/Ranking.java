package org.loom.directive;

import java.util.List;

/**
 * The candidates for one directive.
 *
 * @param scene the event after which scores are read
 * @param canon the story as it is written, scored in the same way
 * @param canonAllowed false if canon itself breaks the directive's limits
 * @param candidates nearest to the targets first; of equals, the one that changes fewest events
 */
public record Ranking(String scene, List<String> cast, Candidate canon, boolean canonAllowed,
        List<Candidate> candidates, List<Rejection> rejected) {
    public Ranking {
        cast = List.copyOf(cast);
        candidates = List.copyOf(candidates);
        rejected = List.copyOf(rejected);
    }

    /** The best candidate, or canon if no change improves on it. */
    public Candidate winner() {
        return candidates.isEmpty() || canonAllowed && canon.loss() <= candidates.get(0).loss() ? canon
                : candidates.get(0);
    }
}
