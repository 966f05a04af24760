package org.loom.directive;

import org.loom.facts.BadInputException;
import org.loom.facts.Numbers;
import org.loom.narrative.Effect;
import org.loom.narrative.Scores;

/**
 * A score, and the value that it should have.
 *
 * @param weight how much it counts beside the other targets
 */
public record Target(String effect, double value, double weight) {
    private static final double HEAVIEST = 1e6;

    /**
     * @throws BadInputException for an unknown score, or a number out of range
     */
    public Target {
        effect = Scores.name(effect);
        if (!(value >= 0 && value <= 1)) {
            throw new BadInputException(
                    "The target for " + effect + " must be from 0 to 1, not " + Numbers.text(value) + ".");
        } else if (!(weight > 0 && weight <= HEAVIEST)) {
            throw new BadInputException("The weight of " + effect + " must be above 0 and at most "
                    + Numbers.text(HEAVIEST) + ", not " + Numbers.text(weight) + ".");
        }
    }

    public static Target of(Effect effect, double value) {
        return new Target(effect.key(), value, 1);
    }
}
