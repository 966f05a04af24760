package org.loom.story;

import java.util.Locale;
import java.util.regex.Pattern;

import org.loom.facts.AxisKey;
import org.loom.facts.Formula;
import org.loom.facts.Internal;
import org.loom.facts.Numbers;
import org.loom.model.Relation;
import org.loom.model.Status;
import org.loom.model.Truth;

/** Says in the story's own words what is the case. */
@Internal
public final class Phrases {
    private static final int DECIMALS = 4;
    private static final Pattern ARTICLE = Pattern.compile("^(The|An?) ");

    private Phrases() {
    }

    /** A node's name for the middle of a sentence: "the churchyard", where its label is "The churchyard". */
    public static String name(String id, Story story) {
        return ARTICLE.matcher(story.name(id)).replaceFirst(article -> article.group().toLowerCase(Locale.ROOT));
    }

    /** An event's label, in quotes. */
    public static String event(String id, Story story) {
        String label = story.name(id);
        return "\"" + (label.endsWith(".") ? label.substring(0, label.length() - 1) : label) + "\"";
    }

    /** "Oda's affinity toward Bram". */
    public static String axis(AxisKey key, Story story) {
        return name(key.source(), story) + "'s " + switch (key.axis()) {
            case AFFINITY -> "affinity toward ";
            case FEAR -> "fear of ";
            case POWER_DYNAMIC -> "power over ";
        } + name(key.target(), story);
    }

    /** What the state says on the matter of one term, whether or not the term holds: "Oda's trust is 0.2". */
    public static String fact(Formula term, Story story, StoryState state) {
        boolean holds = Conditions.hold(term, story, state);
        if (term instanceof Formula.Occurs occurs) {
            return event(occurs.event(), story) + (holds ? " happens" : " does not happen");
        } else if (term instanceof Formula.TraitIs is) {
            return name(is.subject(), story) + "'s " + is.trait() + " is " + measure(term, story, state)
                    + bound(is.relation(), is.value(), holds);
        } else if (term instanceof Formula.AxisIs is) {
            return axis(is.key(), story) + " is " + measure(term, story, state)
                    + bound(is.relation(), is.value(), holds);
        } else if (term instanceof Formula.MagnitudeIs is) {
            return name(is.worldTrait(), story) + " stands at " + measure(term, story, state)
                    + bound(is.relation(), is.value(), holds);
        } else if (term instanceof Formula.StatusIs is) {
            Status status = state.entity(is.entity()).status();
            boolean onlyLife = is.status() == null || is.status() == Status.DEAD;
            return name(is.entity(), story) + " is "
                    + (onlyLife && status != Status.DEAD ? "alive" : status.getLiteral());
        } else if (term instanceof Formula.IsAt at) {
            return name(at.subject(), story) + " is " + Conditions.placeOf(at.subject(), story, state)
                    .map(place -> "at " + name(place, story)).orElse("not at " + name(at.location(), story));
        }
        return sentence(term, holds, story, state);
    }

    private static String sentence(Formula term, boolean holds, Story story, StoryState state) {
        if (term instanceof Formula.Has has) {
            return name(has.entity(), story) + (holds ? " has " : " does not have ") + name(has.object(), story);
        } else if (term instanceof Formula.Believes believes) {
            return name(believes.entity(), story) + (believes.text() == null
                    ? (holds ? " has a belief about " : " has no belief about ") + name(believes.target(), story)
                    : (holds ? " believes \"" : " does not believe \"") + believes.text() + "\"");
        } else if (term instanceof Formula.IsOpen open) {
            return name(open.channel(), story) + (holds ? " is open" : " is closed");
        } else if (term instanceof Formula.TruthIs is) {
            Truth truth = state.truth(is.event());
            return event(is.event(), story) + (truth == null ? " has no truth value" : " is " + truth.getLiteral());
        }
        return "the condition is " + holds;
    }

    private static String measure(Formula term, Story story, StoryState state) {
        return Numbers.text(Conditions.measure(term, story, state).orElseThrow(), DECIMALS);
    }

    private static String bound(Relation relation, double value, boolean holds) {
        String words = switch (relation) {
            case EQUAL -> holds ? "" : "not";
            case UNEQUAL -> holds ? "not" : "";
            case LESS -> holds ? "below" : "not below";
            case AT_MOST -> holds ? "not above" : "above";
            case GREATER -> holds ? "above" : "not above";
            case AT_LEAST -> holds ? "not below" : "below";
        };
        return words.isEmpty() ? "" : ", " + words + " " + Numbers.text(value);
    }
}
