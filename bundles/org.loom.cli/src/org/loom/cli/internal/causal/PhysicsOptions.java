package org.loom.cli.internal.causal;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Physics;
import org.loom.causal.Sampling;
import picocli.CommandLine.Option;

/** The options that choose how unrecorded influence is worked out. */
final class PhysicsOptions {
    @Option(names = "--noisy-or", description = "Let each impulse fire by itself, in place of Impact > Inertia.")
    private boolean noisyOr;

    @Option(names = "--drift", paramLabel = "RHO", description = "How far a moved trait sinks back, 0 to 1.")
    private double drift;

    @Option(names = "--world-pressure", description = "Let every world trait press on every character.")
    private boolean worldPressure;

    @Option(names = "--legacy-blend", description = "Blend evidence by inertia alone, and not by precision.")
    private boolean legacyBlend;

    @Option(names = "--samples", paramLabel = "N", description = "Also replay N times with noise, for distributions.")
    private @Nullable Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the samples. Default: 1.")
    private long seed = Sampling.DEFAULT_SEED;

    @Option(names = "--fixed-traits", description = "Do not redraw the starting traits in the samples.")
    private boolean fixedTraits;

    Physics physics() {
        return new Physics(noisyOr, drift, worldPressure, legacyBlend);
    }

    @Nullable
    Sampling sampling() {
        Integer count = samples;
        return count == null ? null : new Sampling(count, seed, !fixedTraits);
    }
}
