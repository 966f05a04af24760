package org.loom.narrative;

/**
 * A score that a bundle contributes as an OSGi service. It appears beside the built-in ones, and expectations and
 * directives can name it. The scorer must keep no state, as several worlds are scored at once; its curve may.
 */
public interface Scorer {
    /** One score along one telling. */
    @FunctionalInterface
    interface Curve {
        /**
         * The score once everything up to a beat has been told. Beats never decrease from call to call.
         *
         * @param explain whether the score should name its parts
         */
        Score at(long beat, boolean explain);
    }

    /** Its key in results: lower case with underscores, and not that of another score. */
    String name();

    Curve along(Telling telling);
}
