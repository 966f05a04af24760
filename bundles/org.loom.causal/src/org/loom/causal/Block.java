package org.loom.causal;

/**
 * Something that would have happened, and did not.
 *
 * @param trait what would have changed, or "occurs" for an event
 * @param because a clause in the story's words
 */
public record Block(String nodeId, String trait, double impact, double inertia, Reason reason, String because) {

    /** What stopped it. */
    public enum Reason {
        /** The impact did not exceed the inertia. */
        INERTIA,
        /** Under noisy-OR, the impulses did not fire. */
        NOISY_OR_ABSORBED,
        /** No open way leads there. */
        SPATIAL,
        /** An event's condition holds, but another of its needs is not met. */
        AFFORDANCE,
        /** Characters sway each other at one and the same time. */
        CYCLE,
        /** An intervention holds the value. */
        PINNED,
        /** An intervention overrules the event's equation. */
        INTERVENTION
    }
}
