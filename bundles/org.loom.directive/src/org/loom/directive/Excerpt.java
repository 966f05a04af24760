package org.loom.directive;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.loom.directive.internal.brief.Aims;
import org.loom.directive.internal.brief.BriefWriter;
import org.loom.directive.internal.brief.Stretch;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.narrative.ScoreSettings;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * A stretch of a story's telling. It may tell no event at all: a lull, such as a scene whose event a branch has lost.
 *
 * @param events in the order that they are told
 * @param close when it ends
 * @param present the characters who take part in its events, and any others who are there
 */
public record Excerpt(Story story, Brief.Window window, List<EventFact> events, Moment close, List<String> present) {

    public Excerpt {
        events = List.copyOf(events);
        present = List.copyOf(present);
    }

    /** The events told in a window, which must hold at least one. */
    public static Excerpt of(Story story, Brief.Window window) {
        List<EventFact> events = story.told().stream()
                .filter(event -> event.told() >= window.from() && event.told() <= window.to()).toList();
        // With an event told early, the last to happen is not the last to be told.
        Moment close = events.stream().map(story.chronology()::after).reduce(Moment.START, Moment::orLater);
        return new Excerpt(story, window, events, close, takingPart(story, events));
    }

    /** The lull where a possible event would have been, with those who would have taken part and are alive. */
    public static Excerpt lull(Story story, EventFact absent) {
        StoryState state = story.before(absent);
        return new Excerpt(story, new Brief.Window(absent.told() + 1, absent.told()), List.of(),
                story.chronology().before(absent),
                takingPart(story, List.of(absent)).stream().filter(id -> state.entity(id).alive()).toList());
    }

    /** The same, with more characters in it. */
    public Excerpt with(List<String> others) {
        return new Excerpt(story, window, events, close,
                Stream.concat(present.stream(), others.stream()).distinct().toList());
    }

    /** The world before and after each event, in the order that they happen; for a lull, as it stands. */
    public List<StoryState> states() {
        return events.isEmpty() ? List.of(story.at(close))
                : events.stream().sorted(Comparator.comparingInt(story.chronology()::rank))
                        .flatMap(event -> Stream.of(story.before(event), story.after(event))).toList();
    }

    /** Whether the reader has been told the event by the end. */
    public boolean isTold(EventFact event) {
        return !event.possible() && event.told() <= window.to();
    }

    /** The two copies of a brief that aims at no effect. */
    public Director.Staging stage() {
        return BriefWriter.both(new Stretch(this, new Aims(List.of(), present, ScoreSettings.STANDARD, List.of())));
    }

    private static List<String> takingPart(Story story, List<EventFact> events) {
        return events.stream()
                .flatMap(event -> Stream.of(event.agents(), event.targets(), event.speech().addressees())
                        .flatMap(List::stream))
                .filter(id -> story.is(id, NodeKind.ENTITY)).distinct().toList();
    }
}
