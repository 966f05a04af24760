package org.loom.continuity;

import java.util.List;

import org.loom.continuity.internal.CharacterKnowledge;
import org.loom.continuity.internal.ReaderKnowledge;
import org.loom.continuity.internal.Reports;
import org.loom.continuity.internal.Secrets;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.story.Story;

/**
 * Answers who knows what in a story's canon. Safe to share between threads.
 *
 * <p>This is stricter than the paper's definition, which the scorers keep: a lie about an event does not make it known.
 */
public final class Knowledge {
    private final Story story;
    private final Reports reports;
    private final CharacterKnowledge characters;

    private Knowledge(Story story) {
        this.story = story;
        reports = new Reports(story);
        characters = new CharacterKnowledge(story, reports);
    }

    /** Keep the result for further questions: it remembers what it has worked out. */
    public static Knowledge of(Story story) {
        return new Knowledge(story);
    }

    /**
     * @param topic an event, or any other node, of which only beliefs give knowledge; nobody knows of a possible event
     */
    public Awareness ofCharacter(String character, String topic, Point point) {
        return characters.awareness(story.entity(character).id(), story.resolve(topic), point.moment());
    }

    public Awareness ofReader(String event, Point point) {
        return ReaderKnowledge.awareness(story.event(event), reports, point.told());
    }

    /** Those that the character holds at that point, oldest first. */
    public List<FalseBelief> falseBeliefs(String character, Point point) {
        String holder = story.entity(character).id();
        return characters.beliefs().of(holder).stream().filter(held -> held.isFalse() && held.heldAt(point.moment()))
                .map(held -> held.asFalseBelief(holder)).toList();
    }

    /**
     * The events whose being known is at issue, in the order that they happen: those that are reported, lied about,
     * found out, overheard or the subject of a belief, and those kept from the reader until after one of their effects.
     */
    public List<EventFact> secrets() {
        return Secrets.of(story, reports, characters);
    }

    /** The character-by-secret table, without the secrets that have yet to happen and yet to be told. */
    public KnowledgeTable table(Point point) {
        return table(secrets().stream().filter(secret -> story.chronology().after(secret).compareTo(point.moment()) <= 0
                || ofReader(secret.id(), point).knows()).toList(), point);
    }

    public KnowledgeTable table(List<EventFact> events, Point point) {
        List<String> cast = story.facts().entities().stream().map(EntityFact::id).toList();
        List<KnowledgeTable.Row> rows = events.stream()
                .map(event -> new KnowledgeTable.Row(event.id(), event.label(), ofReader(event.id(), point),
                        cast.stream().map(character -> ofCharacter(character, event.id(), point)).toList()))
                .toList();
        return new KnowledgeTable(cast, rows,
                cast.stream().flatMap(character -> falseBeliefs(character, point).stream()).toList());
    }
}
