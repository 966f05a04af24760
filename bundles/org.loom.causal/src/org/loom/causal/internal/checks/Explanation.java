package org.loom.causal.internal.checks;

import java.util.List;
import java.util.function.Predicate;

import org.loom.facts.Formula;

/** Picks out of a formula what a reader needs to see why it came out as it did. */
final class Explanation {
    private Explanation() {
    }

    /** The terms that give the formula its value: the false ones of a false "and", the true ones of a true "or". */
    static List<Formula> deciding(Formula formula, Predicate<Formula> term) {
        if (formula.operands().isEmpty()) {
            return List.of(formula);
        }
        boolean value = formula.holds(term);
        return formula.operands().stream()
                .filter(operand -> formula instanceof Formula.Not || operand.holds(term) == value)
                .flatMap(operand -> deciding(operand, term).stream()).distinct().toList();
    }
}
