package org.loom.causal;

import java.util.Map;

import org.loom.facts.Internal;

/**
 * How a branch ends, over many samples.
 *
 * @param traits for each character and trait, its value at the end
 * @param events for each event that differs from canon in some sample, the share of samples in which it occurs
 */
@Internal
public record Distributions(Map<String, Map<String, Spread>> traits, Map<String, Double> events) {
    public static final Distributions NONE = new Distributions(Map.of(), Map.of());

    /** The mean, the population's standard deviation and three percentiles. */
    public record Spread(double mean, double std, double p5, double p50, double p95, int samplesCount) {
    }
}
