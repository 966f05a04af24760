package org.loom.causal.internal.replay;

import java.util.SplittableRandom;

import com.google.common.hash.Hashing;
import org.loom.facts.EdgeFact;
import org.loom.facts.LevelFact;
import org.loom.facts.Numbers;
import org.loom.story.Moment;

/**
 * The random draws of one Monte Carlo sample. Each draw is keyed by what it is for, so that canon and the branch share
 * it, and so that no draw depends on how many came before.
 */
public record Noise(boolean active, long seed, int sample, boolean variesTraits) {
    public static final Noise NONE = new Noise(false, 0, 0, false);

    private static final double MARGIN = 0.001;

    /** The edge's weight, with its force redrawn: the more widely, the weaker the evidence for it. */
    double weight(EdgeFact edge) {
        if (!active) {
            return edge.weight();
        }
        double spread = switch (edge.evidence()) {
            case WEAK -> 0.30;
            case MODERATE -> 0.15;
            case STRONG -> 0.05;
        };
        double force = edge.force() * (1 + spread * draws("force", edge.source(), edge.target(),
                edge.trait() + " " + edge.counterpart() + " " + edge.time()).nextGaussian());
        return EdgeFact.weightOf(edge.evidence()) * Numbers.unit(force / EdgeFact.MAX_FORCE);
    }

    /** The least probability at which noisy-OR fires: one half, or in a sample a uniform draw. */
    double threshold(String node, String trait, Moment moment) {
        return active ? draws("fire", node, trait, moment.time() + " " + moment.events()).nextDouble() : 0.5;
    }

    /** The trait redrawn from a Beta distribution that has its value as the mean. */
    LevelFact trait(String entity, String name, LevelFact level) {
        SplittableRandom random = draws("trait", entity, name, "");
        double mean = Math.max(MARGIN, Math.min(1 - MARGIN, level.value()));
        double concentration = 1 / (1 + MARGIN - level.inertia());
        double odds = logGamma(random, (1 - mean) * concentration) - logGamma(random, mean * concentration);
        return level.at(1 / (1 + Math.exp(odds)));
    }

    /** The logarithm of a Gamma draw (Marsaglia and Tsang 2000): at small shapes the draw itself underflows. */
    private static double logGamma(SplittableRandom random, double shape) {
        double d = shape + 2.0 / 3;
        while (true) {
            double normal = random.nextGaussian();
            double v = Math.pow(1 + normal / Math.sqrt(9 * d), 3);
            if (v > 0 && Math.log(random.nextDouble()) < normal * normal / 2 + d - d * v + d * Math.log(v)) {
                return Math.log(d * v) + Math.log(1 - random.nextDouble()) / shape;
            }
        }
    }

    private SplittableRandom draws(String... key) {
        return new SplittableRandom(Hashing.murmur3_128().newHasher().putLong(seed).putInt(sample)
                .putUnencodedChars(String.join("\0", key)).hash().asLong());
    }
}
