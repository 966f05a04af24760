package org.loom.causal;

import org.loom.facts.BadInputException;
import org.loom.facts.Internal;
import org.loom.facts.Numbers;

/**
 * How influence that canon does not record is worked out.
 *
 * @param noisyOr whether each impulse may fire by itself, in place of the gate Impact &gt; Inertia
 * @param drift the paper's rho, 0 to 1: how far a moved trait sinks back
 * @param worldPressure whether every world trait presses on every character, with no edge written
 * @param legacyBlend whether abduction uses the paper's older, inertia-damped blend
 */
@Internal
public record Physics(boolean noisyOr, double drift, boolean worldPressure, boolean legacyBlend) {
    public static final Physics DEFAULT = new Physics(false, 0, false, false);

    public Physics {
        if (!(drift >= 0 && drift <= 1)) {
            throw new BadInputException("Drift runs from 0 to 1, and " + Numbers.text(drift) + " is outside that.");
        }
    }
}
