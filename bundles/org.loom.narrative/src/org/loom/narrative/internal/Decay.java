package org.loom.narrative.internal;

/** The exponential fading that three of the scorers use. */
final class Decay {
    /** After so many time constants a weight is below the precision of a double, so a sweep need look no further. */
    static final double HORIZON = 40;

    private Decay() {
    }

    static double after(double distance, double tau) {
        return distance == 0 ? 1 : Math.exp(-distance / tau);
    }
}
