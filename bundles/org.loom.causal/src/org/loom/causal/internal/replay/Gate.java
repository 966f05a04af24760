package org.loom.causal.internal.replay;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Block;
import org.loom.causal.NoisyOr;
import org.loom.causal.Physics;
import org.loom.facts.EdgeFact;
import org.loom.facts.Numbers;
import org.loom.story.Moment;

/** The paper's Impact &gt; Inertia, and its noisy-OR variant: how much of some impulses gets through to a value. */
final class Gate {
    private static final double TEMPERATURE = 0.25;
    private static final int DECIMALS = 3;

    /** What one edge does to one trait, and the weight with which it counts. */
    record Impulse(String source, double value, double weight) {
    }

    /** What came of some impulses. With a shift of 0 they were blocked. */
    record Outcome(double impact, double inertia, double shift, @Nullable NoisyOr chances) {

        Block block(String node, String trait) {
            NoisyOr odds = chances;
            return odds == null ? new Block(node, trait, impact, inertia, Block.Reason.INERTIA, "an impact of "
                    + Numbers.text(Math.abs(impact), DECIMALS) + " does not exceed its inertia of "
                    + Numbers.text(inertia, DECIMALS))
                    : new Block(node, trait, impact, inertia, Block.Reason.NOISY_OR_ABSORBED, "it did not fire, at a "
                            + "chance of " + Numbers.text(odds.aggregateProbability(), DECIMALS));
        }
    }

    private final Physics physics;
    private final Noise noise;

    Gate(Physics physics, Noise noise) {
        this.physics = physics;
        this.noise = noise;
    }

    double weight(EdgeFact edge) {
        return noise.weight(edge);
    }

    Outcome pass(String node, String trait, List<Impulse> impulses, double inertia, Moment moment) {
        double impact = Numbers.tidy(impulses.stream().mapToDouble(Impulse::value).sum()
                / Math.max(1, impulses.stream().mapToDouble(Impulse::weight).sum()));
        double kept = 1 - (1 - inertia) * physics.drift();
        if (!physics.noisyOr()) {
            return new Outcome(impact, inertia, Numbers.tidy(excess(impact, inertia) * kept), null);
        }
        List<NoisyOr.Chance> chances = impulses.stream().map(impulse -> new NoisyOr.Chance(impulse.source(),
                impulse.value(), 1 / (1 + Math.exp((inertia - Math.abs(impulse.value())) / TEMPERATURE)))).toList();
        double probability = 1 - chances.stream().mapToDouble(chance -> 1 - chance.probability())
                .reduce(1, (left, right) -> left * right);
        boolean fired = probability >= noise.threshold(node, trait, moment);
        return new Outcome(impact, inertia, fired ? Numbers.tidy(impact * probability * kept) : 0,
                new NoisyOr(node, trait, inertia, chances, probability, fired));
    }

    /** What is left of an impact once inertia has taken its share. */
    static double excess(double impact, double inertia) {
        return Math.abs(impact) > inertia ? Numbers.tidy(impact - Math.signum(impact) * inertia) : 0;
    }
}
