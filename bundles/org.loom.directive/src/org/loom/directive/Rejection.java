package org.loom.directive;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A change that the world, or the directive, does not allow.
 *
 * @param because a clause in the story's words
 */
public record Rejection(String id, Candidate.Kind kind, String description, @Nullable String event, Reason reason,
        String because) {
    /** What stands in its way. */
    public enum Reason {
        /** No open way leads there. */
        SPATIAL,
        /** Someone cannot act, a channel is closed or not understood, or an object is not at hand. */
        AFFORDANCE,
        /** All that the event does is absorbed by inertia. */
        INERTIA,
        /** An event would happen without a cause that it needs. */
        MISSING_CAUSE,
        /** The scene itself, or an event that is to be kept, would not happen. */
        LOSES_EVENT,
        /** A character who is to stay in the dark would not. */
        INFORMS,
        /** The reader would hear of a withheld event all the same. */
        ALREADY_KNOWN,
        /** It changes what is told before the part that may change. */
        TOO_EARLY,
        /** Its parts are at odds with each other. */
        CONTRADICTION
    }
}
