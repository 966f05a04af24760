package org.loom.causal.calculus;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.internal.why.Inquest;
import org.loom.facts.check.Subject;

/**
 * The actual causes of an event's occurring or not, by Halpern's modified definition (2015). A set of events is a cause
 * if they and the effect are as claimed (AC1), if setting them otherwise, with some other events held as they are,
 * undoes the effect (AC2), and if no smaller set does so (AC3). State follows the events, and is never held.
 *
 * @param witnesses one for each cause; the smallest causes first, and among those of one size the latest
 * @param budget the number of trials that the search was allowed
 * @param circumstances what the event's condition finds in canon's state, and the needs that canon leaves unmet
 */
public record ActualCauses(List<Witness> witnesses, Coverage coverage, int budget, List<String> circumstances,
        List<String> notes) {

    /** How far the search got within its budget. Whatever it lists is a cause. */
    public enum Coverage {
        /** There is no other cause. */
        ALL,
        /** There is no other cause of one event. */
        ALL_SINGLE,
        /** There may be other causes of any size. */
        SOME
    }

    /**
     * @param budget the most replays and solver calls to make; null for a few seconds' worth
     * @throws BadInputException for an unknown event, or a budget below 1
     */
    public static ActualCauses of(Subject subject, Claim effect, @Nullable Integer budget) {
        return new Inquest(subject, effect, budget).causes();
    }
}
