package org.loom.continuity.internal.checks;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.loom.continuity.internal.CharacterKnowledge;
import org.loom.continuity.internal.Witnesses;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.check.Subject;
import org.loom.model.Status;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * Whether a character could know of an event. This is more generous than what they do know, so that a character is
 * accused only when nothing at all connects them with it.
 */
final class Inklings {
    private final Story story;
    private final CharacterKnowledge knowledge;
    private final Map<List<String>, Moment> firstHints = new HashMap<>();

    Inklings(Subject subject) {
        story = Story.of(subject);
        knowledge = CharacterKnowledge.of(subject);
    }

    /** Whether they could know of the past event by the time of the present one. */
    boolean couldKnow(String character, EventFact past, EventFact present) {
        Moment now = story.chronology().before(present);
        Moment after = story.chronology().after(present);
        return knowledge.hasWord(character, past, now)
                || knowledge.beliefs().about(character, past.id()).stream().anyMatch(held -> held.heldAt(after))
                || firstHints.computeIfAbsent(List.of(character, past.id()), unseen -> firstHint(character, past))
                        .compareTo(now) <= 0;
    }

    /** ", but learns of it only in Letter (time 90)." or the like. */
    String objection(String character, EventFact past, EventFact present) {
        return knowledge.firstWord(character, past, story.chronology().after(present))
                .map(word -> ", but learns of it only " + (word.through() == null ? "at time " + word.at()
                        : "in " + word.through() + " (time " + word.at() + ")") + ".")
                .orElse(", but was not there, is not told, and holds no belief about it.");
    }

    /** They are where it happens, or were last seen there, or are where it takes its actor. */
    private boolean nearby(String character, EventFact past) {
        Witnesses witnesses = knowledge.witnesses();
        String place = story.placeOf(past).orElse(null);
        return past.speech().channel() == null && (witnesses.isAt(character, past, place)
                || witnesses.lastScene(character, past.time()).filter(scene -> Objects.equals(scene.place(), place))
                        .isPresent()
                || Scenes.actors(past, story).stream().filter(actor -> !Objects.equals(
                        story.before(past).entity(actor).location(), story.after(past).entity(actor).location()))
                        .anyMatch(actor -> witnesses.isAt(character, past, story.after(past).entity(actor).location())))
                && story.before(past).entity(character).status() != Status.UNCONSCIOUS;
    }

    /** They brought it about in a scene with the one who then did it. */
    private boolean arranged(String character, EventFact past) {
        return story.edgesInto(past.id()).stream().filter(edge -> story.is(edge.source(), NodeKind.EVENT))
                .map(edge -> story.event(edge.source())).anyMatch(cause -> !cause.possible()
                        && cause.agents().contains(character)
                        && !Collections.disjoint(Scenes.named(cause), past.agents()));
    }

    private Moment firstHint(String character, EventFact past) {
        Witnesses witnesses = knowledge.witnesses();
        if (nearby(character, past) || witnesses.changes(past, character) || arranged(character, past)
                || knowledge.beliefs().anyFrom(character, past)) {
            return story.chronology().after(past);
        }
        Stream<EventFact> plans = knowledge.reports().mentionsOf(past).stream()
                .filter(mention -> mention.time() < past.time());
        return Stream.concat(plans, knowledge.reports().revelationsOf(past).stream())
                .filter(hint -> witnesses.way(character, hint).isPresent()).map(story.chronology()::after)
                .min(Moment::compareTo).orElse(Moment.END);
    }
}
