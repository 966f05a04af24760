package org.loom.causal.calculus;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.internal.why.Inquest;
import org.loom.facts.check.Subject;

/**
 * Whether some events are, together, one of the {@link ActualCauses} of another.
 *
 * @param witness of the cause; or, if it is not minimal, of a cause within it
 */
public record Verdict(Outcome outcome, @Nullable Witness witness) {

    /** The first condition that fails, if any does. */
    public enum Outcome {
        CAUSE,
        /** AC1 fails: canon has the cause or the effect otherwise. */
        NOT_SO,
        /** AC2 fails. */
        NO_DIFFERENCE,
        /** AC3 fails. */
        NOT_MINIMAL,
        /** It is not known. */
        OUT_OF_BUDGET
    }

    /**
     * @param budget the most replays and solver calls to make; null for a few seconds' worth
     * @throws BadInputException for an unknown event, or a budget below 1
     */
    public static Verdict of(Subject subject, List<Claim> cause, Claim effect, @Nullable Integer budget) {
        return new Inquest(subject, effect, budget).judge(cause);
    }
}
