package org.loom.story;

import java.util.Optional;
import java.util.OptionalDouble;

import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.Internal;
import org.loom.facts.NodeKind;

/** Evaluates formulas over events and state. */
@Internal
public final class Conditions {
    private Conditions() {
    }

    /** The formula must not ask about knowledge or scores, which are for the engines to answer. */
    public static boolean hold(Formula formula, Story story, StoryState state) {
        return formula.holds(term -> holds(term, story, state));
    }

    /** The number that a term compares, if it compares one. */
    public static OptionalDouble measure(Formula term, Story story, StoryState state) {
        if (term instanceof Formula.TraitIs is) {
            return OptionalDouble.of(story.is(is.subject(), NodeKind.LOCATION) ? state.ambient(is.subject(), is.trait())
                    : state.entity(is.subject()).trait(is.trait()));
        } else if (term instanceof Formula.AxisIs is) {
            return OptionalDouble.of(state.axis(is.key()));
        } else if (term instanceof Formula.MagnitudeIs is) {
            return OptionalDouble.of(state.worldTrait(is.worldTrait()).magnitude().value());
        }
        return OptionalDouble.empty();
    }

    /** Where a character or an object is. An object that is owned is with its owner. */
    public static Optional<String> placeOf(String subject, Story story, StoryState state) {
        if (!story.is(subject, NodeKind.OBJECT)) {
            return Optional.ofNullable(state.entity(subject).location());
        }
        ObjectState object = state.object(subject);
        String owner = object.owner();
        String carried = owner != null && story.is(owner, NodeKind.ENTITY) ? state.entity(owner).location() : null;
        return Optional.ofNullable(carried == null ? object.location() : carried);
    }

    private static boolean holds(Formula term, Story story, StoryState state) {
        if (term instanceof Formula.Occurs occurs) {
            return state.occurs(occurs.event());
        } else if (term instanceof Formula.TraitIs is) {
            return Formula.compare(measure(term, story, state).orElseThrow(), is.relation(), is.value());
        } else if (term instanceof Formula.AxisIs is) {
            return Formula.compare(measure(term, story, state).orElseThrow(), is.relation(), is.value());
        } else if (term instanceof Formula.MagnitudeIs is) {
            return Formula.compare(measure(term, story, state).orElseThrow(), is.relation(), is.value());
        } else if (term instanceof Formula.StatusIs is) {
            EntityState entity = state.entity(is.entity());
            return is.status() == null ? entity.alive() : entity.status() == is.status();
        } else if (term instanceof Formula.IsAt at) {
            return placeOf(at.subject(), story, state).filter(at.location()::equals).isPresent();
        } else if (term instanceof Formula.Has has) {
            return has.entity().equals(state.object(has.object()).owner());
        } else if (term instanceof Formula.Believes believes) {
            return state.entity(believes.entity()).beliefs().stream().anyMatch(belief -> belief.target()
                    .equals(believes.target()) && (believes.text() == null || belief.text().equals(believes.text())));
        } else if (term instanceof Formula.IsOpen open) {
            return state.isOpen(open.channel());
        } else if (term instanceof Formula.TruthIs is) {
            return state.truth(is.event()) == is.truth();
        }
        throw new IllegalArgumentException("Not a term over state: " + FormulaText.of(term));
    }
}
