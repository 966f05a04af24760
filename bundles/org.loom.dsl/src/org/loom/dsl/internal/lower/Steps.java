package org.loom.dsl.internal.lower;

import java.util.function.DoubleUnaryOperator;

import org.loom.facts.Numbers;
import org.loom.facts.check.Finding;
import org.loom.model.Event;
import org.loom.model.LevelChange;
import org.loom.model.Operation;

/** The arithmetic of {@code =}, {@code +=} and {@code -=}. */
final class Steps {

    private Steps() {
    }

    /** A sum is held in range. A stated value is not, so that the checks of form see it as it was written. */
    static double after(Context context, LevelChange change, double before, DoubleUnaryOperator clamp) {
        double amount = change.getAmount();
        if (change.getOperation() == Operation.SET) {
            return amount;
        }
        int widest = Axes.moves(change) ? 2 : 1;
        if (Math.abs(amount) > widest) {
            context.report(Finding.error("out-of-range", "A step can be at most " + widest + ", and this one is "
                    + Numbers.text(amount) + ".", context.origin(change).near(amount)));
        }
        return clamp.applyAsDouble(Numbers.tidy(change.getOperation() == Operation.RAISE ? before + amount
                : before - amount));
    }

    /**
     * How far a change pushes. A possible event happens only in branches, where the level may be far from canon's, so
     * its step stays as written even if canon leaves no room for it.
     */
    static double step(LevelChange change, double before, double after) {
        if (change.getOperation() != Operation.SET && change.eContainer() instanceof Event event
                && event.isPossible()) {
            return change.getOperation() == Operation.RAISE ? change.getAmount() : -change.getAmount();
        }
        return after - before;
    }

    /** A step as the delta of an edge. */
    static double delta(double step) {
        return Numbers.tidy(Math.max(-1, Math.min(1, step)));
    }
}
