package org.loom.causal;

import org.eclipse.jdt.annotation.Nullable;

/**
 * An event that occurs in only one of canon and a branch.
 *
 * @param occurs whether it occurs in the branch
 * @param cause the immediate cause: an event that changed, or the node that was intervened on or given as evidence.
 *        Null if the event itself was intervened on
 * @param because a clause in the story's words
 */
public record EventChange(String event, boolean occurs, Reason reason, @Nullable String cause, String because) {

    /** Which part of the event's equation turned. */
    public enum Reason {
        INTERVENTION, CONDITION, NECESSARY_CAUSE, SUFFICIENT_CAUSES, ACTOR, AFFORDANCE, CHANNEL, PLACE
    }
}
