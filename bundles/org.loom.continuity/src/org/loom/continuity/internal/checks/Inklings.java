package org.loom.continuity.internal.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.loom.continuity.internal.CharacterKnowledge;
import org.loom.continuity.internal.Witnesses;
import org.loom.facts.EventFact;
import org.loom.facts.check.Subject;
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

    private Moment firstHint(String character, EventFact past) {
        Witnesses witnesses = knowledge.witnesses();
        boolean nearby = past.place() == null && past.speech().channel() == null
                && witnesses.isAt(character, past, story.placeOf(past).orElse(null));
        if (nearby || witnesses.changes(past, character) || knowledge.beliefs().anyFrom(character, past)) {
            return story.chronology().after(past);
        }
        Stream<EventFact> plans = knowledge.reports().mentionsOf(past).stream()
                .filter(mention -> mention.time() < past.time());
        return Stream.concat(plans, knowledge.reports().revelationsOf(past).stream())
                .filter(hint -> witnesses.way(character, hint).isPresent()).map(story.chronology()::after)
                .min(Moment::compareTo).orElse(Moment.END);
    }
}
