package org.loom.causal;

/**
 * A trait that was moved by influence that canon does not record.
 *
 * @param shift what got past inertia, before the trait's range cut it
 * @param triggeredBy the event, or the source of the ambient edge
 */
public record Mutation(String nodeId, String trait, double oldValue, double newValue, double impact, double inertia,
        double shift, long fabulaTime, String triggeredBy) {
}
