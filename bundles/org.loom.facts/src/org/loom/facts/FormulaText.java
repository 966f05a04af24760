package org.loom.facts;

import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

import org.loom.model.Relation;
import org.loom.model.Status;

/** Writes a formula as it stands in a {@code .loom} file. */
@Internal
public final class FormulaText {
    private static final Set<String> BUILT_IN_SCORES = Set.of("mystery", "irony", "dramatic_irony", "suspense",
            "surprise", "surprise_local", "grief", "rage", "joy", "regret", "love", "fear");

    private final UnaryOperator<String> ids;

    private FormulaText(UnaryOperator<String> ids) {
        this.ids = ids;
    }

    public static String of(Formula formula) {
        return of(formula, UnaryOperator.identity());
    }

    /** With each node's id replaced, as export does to add prefixes. */
    public static String of(Formula formula, UnaryOperator<String> ids) {
        return new FormulaText(ids).write(formula);
    }

    private String write(Formula formula) {
        if (formula instanceof Formula.Any any) {
            return join(any, " or ");
        } else if (formula instanceof Formula.All all) {
            return join(all, " and ");
        } else if (formula instanceof Formula.Not not) {
            return not.operand() instanceof Formula.IsOpen open ? id(open.channel()) + " is severed"
                    : "not " + bracketed(not.operand());
        } else if (formula instanceof Formula.Always always) {
            return String.valueOf(always.value());
        } else if (formula instanceof Formula.Occurs occurs) {
            return id(occurs.event());
        } else if (formula instanceof Formula.TraitIs is) {
            return id(is.subject()) + "." + Names.quoted(is.trait()) + bound(is.relation(), is.value());
        } else if (formula instanceof Formula.AxisIs is) {
            return id(is.key().source()) + "." + is.key().axis().getLiteral() + " toward " + id(is.key().target())
                    + bound(is.relation(), is.value());
        } else if (formula instanceof Formula.MagnitudeIs is) {
            // Bare, a world trait called "fear" would read as the score.
            return id(is.worldTrait()) + (BUILT_IN_SCORES.contains(id(is.worldTrait())) ? ".magnitude" : "")
                    + bound(is.relation(), is.value());
        } else if (formula instanceof Formula.ScoreIs is) {
            return (BUILT_IN_SCORES.contains(is.score()) ? "" : "score ") + Names.quoted(is.score())
                    + bound(is.relation(), is.value());
        }
        return writeSentence(formula);
    }

    private String writeSentence(Formula formula) {
        if (formula instanceof Formula.StatusIs is) {
            Status status = is.status();
            return id(is.entity()) + " is " + (status == null ? "alive" : status.getLiteral());
        } else if (formula instanceof Formula.IsAt at) {
            return id(at.subject()) + " is at " + id(at.location());
        } else if (formula instanceof Formula.Has has) {
            return id(has.entity()) + " has " + id(has.object());
        } else if (formula instanceof Formula.Believes believes) {
            String text = believes.text();
            return id(believes.entity()) + " believes " + id(believes.target())
                    + (text == null ? "" : " " + Names.string(text));
        } else if (formula instanceof Formula.IsOpen open) {
            return id(open.channel()) + " is open";
        } else if (formula instanceof Formula.TruthIs is) {
            return id(is.event()) + " is " + is.truth().getLiteral();
        }
        Formula.Knows knows = (Formula.Knows) formula;
        String knower = knows.knower();
        return (knower == null ? "reader" : id(knower)) + " knows " + id(knows.event());
    }

    private String join(Formula whole, String word) {
        return whole.operands().stream()
                .map(part -> whole instanceof Formula.Any && part instanceof Formula.All ? write(part)
                        : bracketed(part))
                .collect(Collectors.joining(word));
    }

    private String bracketed(Formula part) {
        return part instanceof Formula.Any || part instanceof Formula.All ? "(" + write(part) + ")" : write(part);
    }

    private String id(String id) {
        return Names.quoted(ids.apply(id));
    }

    private static String bound(Relation relation, double value) {
        return switch (relation) {
            case EQUAL -> " = ";
            case UNEQUAL -> " != ";
            case LESS -> " < ";
            case AT_MOST -> " <= ";
            case GREATER -> " > ";
            case AT_LEAST -> " >= ";
        } + Numbers.text(value);
    }
}
