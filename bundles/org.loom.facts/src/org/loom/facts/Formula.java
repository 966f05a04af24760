package org.loom.facts;

import java.util.List;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Relation;
import org.loom.model.Status;
import org.loom.model.Truth;

/** A statement about a story, as {@code when}, {@code expect} and {@code do} lines make them. */
public sealed interface Formula {

    /** The statements that this one combines; none if it is a single term. */
    default List<Formula> operands() {
        return List.of();
    }

    /** The single terms in it, left to right. */
    default List<Formula> terms() {
        return operands().isEmpty() ? List.of(this)
                : operands().stream().flatMap(operand -> operand.terms().stream()).toList();
    }

    /** Its truth, given the truth of each single term. */
    default boolean holds(Predicate<Formula> term) {
        if (this instanceof Any any) {
            return any.operands().stream().anyMatch(operand -> operand.holds(term));
        } else if (this instanceof All all) {
            return all.operands().stream().allMatch(operand -> operand.holds(term));
        } else if (this instanceof Not not) {
            return !not.operand().holds(term);
        }
        return this instanceof Always always ? always.value() : term.test(this);
    }

    /** Whether a number stands in a relation to a bound. Differences of binary noise do not count. */
    @Internal
    static boolean compare(double value, Relation relation, double bound) {
        double difference = Numbers.tidy(value - bound);
        return switch (relation) {
            case EQUAL -> difference == 0;
            case UNEQUAL -> difference != 0;
            case LESS -> difference < 0;
            case AT_MOST -> difference <= 0;
            case GREATER -> difference > 0;
            case AT_LEAST -> difference >= 0;
        };
    }

    /** {@code A or B}. */
    record Any(List<Formula> operands) implements Formula {
    }

    /** {@code A and B}. */
    record All(List<Formula> operands) implements Formula {
    }

    /** {@code not A}, and {@code Event = false}. */
    record Not(Formula operand) implements Formula {
        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }
    }

    /** {@code true} or {@code false}. */
    record Always(boolean value) implements Formula {
    }

    /** {@code Event}. */
    record Occurs(String event) implements Formula {
    }

    /** {@code Oda.trust > 0.5}. The subject may be a location, for one of its ambient values. */
    record TraitIs(String subject, String trait, Relation relation, double value) implements Formula {
    }

    /** {@code Oda.fear toward Bram < 0.2}. */
    record AxisIs(AxisKey key, Relation relation, double value) implements Formula {
    }

    /** {@code SaltTax > 0.5}, also written {@code SaltTax.magnitude}. */
    record MagnitudeIs(String worldTrait, Relation relation, double value) implements Formula {
    }

    /** {@code Oda is dead}. With no status, {@code Oda is alive}. */
    record StatusIs(String entity, @Nullable Status status) implements Formula {
    }

    /** {@code Oda is at Ferry}, of a character or an object. */
    record IsAt(String subject, String location) implements Formula {
    }

    /** {@code Oda has Ledger}. */
    record Has(String entity, String object) implements Formula {
    }

    /** {@code Oda believes Ferry}, anything of it or else the given text. */
    record Believes(String entity, String target, @Nullable String text) implements Formula {
    }

    /** {@code Tube is open}. {@code Tube is severed} is its negation. */
    record IsOpen(String channel) implements Formula {
    }

    /** {@code BramLies is false}. */
    record TruthIs(String event, Truth truth) implements Formula {
    }

    /** {@code Oda knows SaltHidden}. With no knower, the reader. Only in expectations. */
    record Knows(@Nullable String knower, String event) implements Formula {
    }

    /** {@code mystery > 0.3}. Only in expectations. */
    record ScoreIs(String score, Relation relation, double value) implements Formula {
    }
}
