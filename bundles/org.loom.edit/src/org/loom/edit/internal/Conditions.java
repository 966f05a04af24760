package org.loom.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.eclipse.emf.ecore.EObject;
import org.loom.facts.Origin;
import org.loom.model.Both;
import org.loom.model.Condition;
import org.loom.model.Either;
import org.loom.model.Event;
import org.loom.model.Expectation;
import org.loom.model.Negation;
import org.loom.model.Node;

/** Finds, extends and prunes conditions token by token, so that their spelling and comments stay. */
final class Conditions {
    private Conditions() {
    }

    /** The keyword {@code when} of a node that has one. */
    static Optional<Origin> when(WorldText text, Node node) {
        return node instanceof Event event && event.getCondition() != null
                ? Optional.of(text.tokens(event).before(span(text, event.getCondition()))) : Optional.empty();
    }

    /** With the brackets around it. */
    static Origin span(WorldText text, Condition condition) {
        return span(text, text.tokens(holder(condition)), condition);
    }

    private static Origin span(WorldText text, Tokens tokens, Condition condition) {
        List<Condition> operands = operands(condition);
        Origin span = operands.isEmpty() ? text.span(condition) : Spans.over(span(text, tokens, operands.get(0)),
                span(text, tokens, operands.get(operands.size() - 1)));
        while ("(".equals(Spans.text(tokens.before(span))) && ")".equals(Spans.text(tokens.after(span)))) {
            span = Spans.over(tokens.before(span), tokens.after(span));
        }
        return span;
    }

    private static List<Condition> operands(Condition condition) {
        return condition instanceof Either either ? either.getOperands()
                : condition instanceof Both both ? both.getOperands() : List.of();
    }

    /** The event, what-if or expectation that a condition stands in. */
    private static EObject holder(Condition condition) {
        return outermost(condition).eContainer();
    }

    static Condition outermost(Condition condition) {
        return condition.eContainer() instanceof Condition outer ? outermost(outer) : condition;
    }

    /** Makes an event also depend on a term. */
    static void require(Patch patch, Event event, String term) {
        Condition old = event.getCondition();
        if (old == null) {
            Clauses.add(patch, event, "when " + term);
            return;
        }
        Origin span = span(patch.text(), old);
        boolean bare = old instanceof Either either
                && span.offset() == span(patch.text(), either.getOperands().get(0)).offset();
        patch.replace(Spans.before(span), bare ? "(" : "");
        patch.replace(Spans.after(span), (bare ? ")" : "") + " and " + term);
    }

    /** Takes terms out of an outermost condition. If none is left, its clause goes. */
    static void prune(Patch patch, Condition condition, Predicate<Condition> gone) {
        WorldText text = patch.text();
        EObject holder = condition.eContainer();
        Tokens tokens = text.tokens(holder);
        if (!isGone(condition, gone)) {
            pruneWithin(patch, holder, tokens, condition, gone);
        } else if (holder instanceof Expectation) {
            patch.remove(holder);
        } else {
            Origin span = span(text, tokens, condition);
            patch.remove(holder, Spans.over(tokens.before(span), span));
        }
    }

    private static void pruneWithin(Patch patch, EObject holder, Tokens tokens, Condition condition,
            Predicate<Condition> gone) {
        if (condition instanceof Negation negation) {
            pruneWithin(patch, holder, tokens, negation.getOperand(), gone);
        }
        boolean keptOne = false;
        for (Condition operand : operands(condition)) {
            if (isGone(operand, gone)) {
                Origin span = span(patch.text(), tokens, operand);
                patch.remove(holder, span);
                patch.remove(holder, keptOne ? tokens.before(span) : tokens.after(span));
            } else {
                keptOne = true;
                pruneWithin(patch, holder, tokens, operand, gone);
            }
        }
    }

    private static boolean isGone(Condition condition, Predicate<Condition> gone) {
        List<Condition> operands = condition instanceof Negation negation ? List.of(negation.getOperand())
                : operands(condition);
        return gone.test(condition)
                || !operands.isEmpty() && operands.stream().allMatch(operand -> isGone(operand, gone));
    }
}
