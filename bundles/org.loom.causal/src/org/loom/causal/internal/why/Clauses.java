package org.loom.causal.internal.why;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.NegativeLiteralSelectionStrategy;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/** A growing set of clauses, on Sat4j. A literal is a variable's number, or its negative. */
final class Clauses {
    static final int TRUE = 1;
    // As much of the solver's work as takes about as long as a short replay.
    private static final int CONFLICTS_PER_TRIAL = 10;
    private static final int PROPAGATIONS_PER_TRIAL = 1500;

    private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
    private boolean contradictory;

    /**
     * @param reserved how many variables after {@link #TRUE} the caller numbers itself
     */
    Clauses(int reserved) {
        solver.newVar(reserved + 1);
        // Trying false first keeps the proposals close to canon.
        solver.getOrder().setPhaseSelectionStrategy(new NegativeLiteralSelectionStrategy());
        add(TRUE);
    }

    int fresh() {
        return solver.nextFreeVarId(true);
    }

    void add(int... clause) {
        try {
            solver.addClause(new VecInt(clause.clone()));
        } catch (ContradictionException none) {
            contradictory = true;
        }
    }

    /** A literal that holds just if all of these do. */
    int all(int... literals) {
        if (literals.length < 2) {
            return literals.length == 0 ? TRUE : literals[0];
        }
        int gate = fresh();
        Arrays.stream(literals).forEach(literal -> add(-gate, literal));
        implies(literals, gate);
        return gate;
    }

    int any(int... literals) {
        return -all(Arrays.stream(literals).map(literal -> -literal).toArray());
    }

    void implies(int[] premises, int conclusion) {
        add(IntStream.concat(Arrays.stream(premises).map(literal -> -literal), IntStream.of(conclusion)).toArray());
    }

    boolean solve(int[] assumptions, Budget budget) throws Budget.Spent {
        if (contradictory) {
            return false;
        }
        budget.take();
        solver.setTimeoutOnConflicts((int) Math.min(Integer.MAX_VALUE, (budget.left() + 1) * CONFLICTS_PER_TRIAL));
        long before = work();
        try {
            return solver.isSatisfiable(new VecInt(assumptions));
        } catch (TimeoutException tooHard) {
            budget.charge(budget.left());
            throw new Budget.Spent();
        } finally {
            budget.charge(work() - before);
        }
    }

    /** A reserved variable's value in the last solution. */
    boolean holds(int variable) {
        return solver.model(variable);
    }

    private long work() {
        return solver.getStats().getConflicts() / CONFLICTS_PER_TRIAL
                + solver.getStats().getPropagations() / PROPAGATIONS_PER_TRIAL;
    }
}
