package org.loom.continuity.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.jgrapht.Graphs;
import org.loom.continuity.Learning;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.model.EventKind;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Picks the events whose being known is at issue in a story. */
public final class Secrets {
    private Secrets() {
    }

    public static List<EventFact> of(Story story, Reports reports, CharacterKnowledge knowledge) {
        List<String> cast = story.facts().entities().stream().map(EntityFact::id).toList();
        Set<String> believed = cast.stream().flatMap(character -> knowledge.beliefs().of(character).stream())
                .map(held -> held.fact().target()).collect(Collectors.toSet());
        return story.canon().stream()
                .filter(event -> believed.contains(event.id()) || !reports.accountsOf(event).isEmpty()
                        || withheld(event, story) || mayLeak(event, reports)
                                && cast.stream().anyMatch(who -> leaks(event, who, knowledge)))
                .toList();
    }

    private static boolean withheld(EventFact event, Story story) {
        return Graphs.successorListOf(story.chronology().links(), event.id()).stream().map(story::event)
                .anyMatch(effect -> !effect.possible() && effect.told() < event.told());
    }

    /** Spares asking the whole cast about an event that nobody can overhear or find out. */
    private static boolean mayLeak(EventFact event, Reports reports) {
        return event.speech().channel() != null || event.kind() == EventKind.UTTERANCE && event.place() != null
                || !reports.revelationsOf(event).isEmpty();
    }

    private static boolean leaks(EventFact event, String character, CharacterKnowledge knowledge) {
        Witnesses witnesses = knowledge.witnesses();
        boolean overheard = witnesses.way(character, event).filter(Learning.Way.OVERHEARD::equals).isPresent();
        return overheard || !knowledge.reports().revelationsOf(event).isEmpty()
                && knowledge.awareness(character, event, Moment.END).ground()
                        .filter(ground -> ground.way() == Learning.Way.FOUND_OUT).isPresent();
    }
}
