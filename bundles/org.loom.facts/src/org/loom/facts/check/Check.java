package org.loom.facts.check;

import java.util.function.Consumer;

/**
 * A rule that a bundle contributes to the validator, as an OSGi service. It sees only worlds whose text, references,
 * ranges and time order are sound. It must keep no state, as several worlds are checked at once.
 */
public interface Check {

    /** When a check runs. */
    enum Stage {
        /** Finds further faults of form. An error here stops every analysis, and the later stages. */
        FORM,
        /** Finds holes in the story. */
        CONTINUITY,
        /** Runs the author's own tests. An editor may leave these for the next save. */
        TESTS
    }

    default Stage stage() {
        return Stage.CONTINUITY;
    }

    void check(Subject subject, Consumer<Finding> findings);
}
