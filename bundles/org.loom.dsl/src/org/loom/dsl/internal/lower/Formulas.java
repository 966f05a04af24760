package org.loom.dsl.internal.lower;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

import org.eclipse.emf.ecore.EObject;
import org.loom.facts.AxisKey;
import org.loom.facts.BadInputException;
import org.loom.facts.Formula;
import org.loom.facts.Names;
import org.loom.model.Axis;
import org.loom.model.BeliefTest;
import org.loom.model.Both;
import org.loom.model.ChannelTest;
import org.loom.model.Comparison;
import org.loom.model.Condition;
import org.loom.model.Constant;
import org.loom.model.Either;
import org.loom.model.Entity;
import org.loom.model.KnowledgeTest;
import org.loom.model.Location;
import org.loom.model.Negation;
import org.loom.model.Node;
import org.loom.model.Occurrence;
import org.loom.model.OwnerTest;
import org.loom.model.PlaceTest;
import org.loom.model.ScoreTest;
import org.loom.model.StatusTest;
import org.loom.model.Term;
import org.loom.model.TruthTest;

/** Lowers conditions. */
public final class Formulas {

    private final Predicate<Node> hasTraits;
    private final BiConsumer<String, EObject> faults;

    private Formulas(Predicate<Node> hasTraits, BiConsumer<String, EObject> faults) {
        this.hasTraits = hasTraits;
        this.faults = faults;
    }

    /** A condition that stands in no world. */
    public static Formula of(Condition condition) {
        return new Formulas(subject -> false, (message, place) -> {
            throw new BadInputException(message);
        }).lower(condition);
    }

    static Formula of(Context context, Condition condition) {
        return new Formulas(subject -> context.declared(subject) instanceof Entity
                || context.declared(subject) instanceof Location,
                (message, place) -> context.error("misplaced-clause", message, place)).lower(condition);
    }

    static String noAxis(String name) {
        return "Only affinity, fear and power are felt toward someone, and " + Names.quoted(name)
                + " is none of them." + Names.suggestion(name, List.of("affinity", "fear", "power"));
    }

    private Formula lower(Condition condition) {
        if (condition instanceof Either either) {
            return new Formula.Any(either.getOperands().stream().map(this::lower).toList());
        } else if (condition instanceof Both both) {
            return new Formula.All(both.getOperands().stream().map(this::lower).toList());
        } else if (condition instanceof Negation negation) {
            return new Formula.Not(lower(negation.getOperand()));
        } else if (condition instanceof ScoreTest test) {
            return new Formula.ScoreIs(Context.text(test.getScore()), test.getRelation(), test.getValue());
        } else if (condition instanceof KnowledgeTest test) {
            return new Formula.Knows(Context.idOrNull(test.getKnower()), Context.id(test.getEvent()));
        } else if (condition instanceof Term term) {
            return term(term, Context.id(term.getSubject()));
        }
        return new Formula.Always(!(condition instanceof Constant constant) || constant.isValue());
    }

    private Formula term(Term term, String subject) {
        if (term instanceof Comparison comparison) {
            return comparison(comparison, subject);
        } else if (term instanceof StatusTest test) {
            return new Formula.StatusIs(subject, test.isSetStatus() ? test.getStatus() : null);
        } else if (term instanceof PlaceTest test) {
            return new Formula.IsAt(subject, Context.id(test.getLocation()));
        } else if (term instanceof OwnerTest test) {
            return new Formula.Has(subject, Context.id(test.getObject()));
        } else if (term instanceof BeliefTest test) {
            return new Formula.Believes(subject, Context.id(test.getTarget()), test.getText());
        } else if (term instanceof ChannelTest test) {
            return negated(test.isSevered(), new Formula.IsOpen(subject));
        } else if (term instanceof TruthTest test) {
            return new Formula.TruthIs(subject, test.getTruth());
        }
        return negated(((Occurrence) term).isDenied(), new Formula.Occurs(subject));
    }

    private Formula comparison(Comparison test, String subject) {
        String trait = test.getTrait();
        if (trait != null && test.getCounterpart() != null) {
            Optional<Axis> axis = AxisKey.axisNamed(trait);
            if (axis.isEmpty()) {
                faults.accept(noAxis(trait), test);
            }
            return new Formula.AxisIs(new AxisKey(subject, Context.id(test.getCounterpart()),
                    axis.orElse(Axis.AFFINITY)), test.getRelation(), test.getValue());
        } else if (trait == null || "magnitude".equals(trait) && !hasTraits.test(test.getSubject())) {
            return new Formula.MagnitudeIs(subject, test.getRelation(), test.getValue());
        }
        return new Formula.TraitIs(subject, trait, test.getRelation(), test.getValue());
    }

    private static Formula negated(boolean negated, Formula formula) {
        return negated ? new Formula.Not(formula) : formula;
    }
}
