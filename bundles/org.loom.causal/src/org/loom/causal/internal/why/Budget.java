package org.loom.causal.internal.why;

import org.loom.causal.internal.plan.Plan;

/** Counts trials, and not time, so that the same question always gets the same answer. */
final class Budget {
    /** The work of the default budget, in steps of the replay. */
    private static final int WORK = 3_000_000;
    /** What a trial costs beside the steps of its replay. */
    private static final int OVERHEAD = 200;
    private static final int LEAST = 100;

    /** The budget has run out. */
    static final class Spent extends Exception {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private long left;

    Budget(int trials) {
        left = trials;
    }

    /** A longer story gets fewer trials, as each takes longer. */
    static int standard(Plan plan) {
        return Math.max(LEAST, WORK / (plan.steps().size() + OVERHEAD));
    }

    long left() {
        return left;
    }

    /** Asks for one trial. */
    void take() throws Spent {
        if (left <= 0) {
            throw new Spent();
        }
        left--;
    }

    /** Books work that is already done. */
    void charge(long trials) {
        left -= trials;
    }
}
