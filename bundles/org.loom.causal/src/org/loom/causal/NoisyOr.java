package org.loom.causal;

import java.util.List;

/** How the impulses on one trait fared under noisy-OR. */
public record NoisyOr(String nodeId, String trait, double inertia, List<Chance> perEdge, double aggregateProbability,
        boolean fired) {

    /** One impulse, and the chance that it fires by itself. */
    public record Chance(String sourceId, double impulse, double probability) {
    }
}
