package org.loom.causal;

import org.loom.facts.BadInputException;
import org.loom.facts.Internal;

/**
 * A Monte Carlo run. The same seed gives the same distributions, on any number of threads.
 *
 * @param varyTraits whether each sample also redraws the starting traits, the more widely the lower their inertia
 */
@Internal
public record Sampling(int samples, long seed, boolean varyTraits) {
    public static final int MAX_SAMPLES = 100_000;
    public static final long DEFAULT_SEED = 1;

    public Sampling {
        if (samples < 1 || samples > MAX_SAMPLES) {
            throw new BadInputException("The number of samples runs from 1 to " + MAX_SAMPLES + ", and " + samples
                    + " is outside that.");
        }
    }
}
