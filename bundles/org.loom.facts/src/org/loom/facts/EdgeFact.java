package org.loom.facts;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Evidence;
import org.loom.model.Modality;
import org.loom.model.Necessity;

/**
 * A causal edge. A social mutation moves the axis named by {@code trait}, from the target toward the counterpart.
 *
 * @param mechanism as written; see {@link Mechanisms}
 * @param result for a social mutation, the value that the axis takes, where the author states it
 */
public record EdgeFact(String source, String target, Modality modality, String mechanism, double force,
        Evidence evidence, Necessity necessity, long time, long delay, @Nullable String trait, @Nullable Double delta,
        @Nullable String counterpart, @Nullable Double result, Meta meta) {

    public static final double DEFAULT_FORCE = 5;
    public static final double MAX_FORCE = 10;

    /** The paper's sigma. */
    public static double weightOf(Evidence evidence) {
        return switch (evidence) {
            case WEAK -> 0.25;
            case MODERATE -> 0.5;
            case STRONG -> 0.75;
        };
    }

    /** The paper's w: evidence times force, at most 0.75. */
    public double weight() {
        return weightOf(evidence) * (force / MAX_FORCE);
    }

    /** The axis that a social mutation moves, if it names one and a counterpart. */
    public Optional<AxisKey> axis() {
        String other = counterpart;
        String name = trait;
        return modality != Modality.MUTATION_SOCIAL || other == null || name == null ? Optional.empty()
                : AxisKey.axisNamed(name).map(axis -> new AxisKey(target, other, axis));
    }
}
