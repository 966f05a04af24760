package org.loom.narrative;

import org.loom.facts.BadInputException;
import org.loom.facts.Numbers;

/** The constants of the scorers, with the names and defaults of the paper's table. */
public enum Tunable {
    MYSTERY_PATH_DECAY_DEPTH(4, 1, 1000),
    MYSTERY_PROXIMITY_TAU_SYUZHET(8, 0.001, 1e6),
    IRONY_SURFACE_K(1, 0, 1e6),
    IRONY_FALSE_BELIEF_MULT(1.5, 0, 1000),
    IRONY_ACTION_ALPHA(0.15, 0, 1000),
    IRONY_ACTION_WEIGHT_CAP(3, 1, 1000),
    IRONY_AGGREGATOR_BETA(0.6, 0, 1),
    IRONY_PROXIMITY_TAU_SYUZHET(6, 0.001, 1e6),
    IRONY_PROXIMITY_FLOOR(0.4, 0, 1),
    SUSPENSE_STAKES_K(2, 0, 1e6),
    SUSPENSE_PROXIMITY_TAU_FABULA_GAPS(6, 0.001, 1e6),
    SUSPENSE_PROXIMITY_TAU_SPATIAL(4, 0.001, 1e6),
    SUSPENSE_PERSISTENCE_ALPHA(0.1, 0, 1000),
    SUSPENSE_PERSISTENCE_CAP(1.5, 1, 1000),
    SUSPENSE_HOSTILE_AFFINITY(-0.2, -1, -0.001),
    SUSPENSE_ALLY_AFFINITY(0.2, 0.001, 1),
    SURPRISE_TRAIT_KL_WEIGHT(0.7, 0, 1),
    SURPRISE_ANACHRONY_WEIGHT(0.3, 0, 1),
    SURPRISE_DEFAULT_TRAIT_SALIENCE(0.55, 0, 1),
    SURPRISE_SOURCE_EDGE_WEIGHT(0.4, 0, 1),
    SURPRISE_PRIOR_PSEUDOCOUNT(2, 0.001, 1e6);

    private final double standard;
    private final double lowest;
    private final double highest;

    Tunable(double standard, double lowest, double highest) {
        this.standard = standard;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** The paper's value. */
    public double standard() {
        return standard;
    }

    void check(double value) {
        boolean whole = this == MYSTERY_PATH_DECAY_DEPTH;
        if (!(value >= lowest && value <= highest) || whole && value != Math.rint(value)) {
            throw new BadInputException(name() + " must be a " + (whole ? "whole " : "") + "number from "
                    + Numbers.text(lowest) + " to " + Numbers.text(highest) + ", not " + Numbers.text(value) + ".");
        }
    }
}
