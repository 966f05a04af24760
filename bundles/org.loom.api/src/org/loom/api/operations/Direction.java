package org.loom.api.operations;

import java.util.List;

import org.loom.directive.Brief;
import org.loom.directive.Candidate;
import org.loom.directive.Rejection;
import org.loom.directive.Target;

/**
 * The answer to a directive.
 *
 * @param scene the event after which scores are read
 * @param canon the story as it is written, scored like a candidate
 * @param candidates best first
 * @param chosen the candidate that the briefs are for: the best, or canon if none improves on it, unless one was picked
 * @param brief the renderer's copy
 */
public record Direction(String world, long anchor, Brief.Mention scene, List<Target> targets, List<String> cast,
        Candidate canon, List<Candidate> candidates, List<Rejection> rejected, Candidate chosen, Brief brief,
        Brief auditorBrief) {
}
