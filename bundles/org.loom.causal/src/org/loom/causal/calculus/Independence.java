package org.loom.causal.calculus;

import java.util.List;

import org.loom.causal.internal.diagram.Separation;
import org.loom.facts.check.Subject;

/**
 * Whether some terms are d-separated in the ancestral multi-world network. If they are, they are independent whatever
 * the equations. If they are not, they may or may not be.
 *
 * @param openPath a shortest one; empty if they are d-separated
 */
public record Independence(boolean dSeparated, List<Stop> openPath) {

    /** What a stop is to the one before it. */
    public enum Link {
        START, CAUSE, EFFECT
    }

    /**
     * A node of a path.
     *
     * @param variable as a term spells it, or in brackets one that no term can name
     * @param world the interventions that reach it, as clauses
     * @param words the variable in the story's words
     */
    public record Stop(Link link, String variable, List<String> world, String words) {
    }

    /**
     * @param confounders whether any two variables with a common parent may also have a common cause that is unobserved
     * @throws BadInputException for an unknown name, a value out of range, or interventions at odds with each other
     */
    public static Independence test(Subject subject, List<Term> left, List<Term> right, List<Term> given,
            boolean confounders) {
        return Separation.test(subject, left, right, given, confounders);
    }
}
