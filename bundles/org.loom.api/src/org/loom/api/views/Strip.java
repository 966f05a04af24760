package org.loom.api.views;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.api.operations.Cursor;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * The events along a chart's axis. With a branch, they are those that occur in it or in canon.
 *
 * @param cursor how many of them lie before the cursor
 */
public record Strip(List<Stop> stops, int cursor) {
    /**
     * One event.
     *
     * @param number what the axis calls it: its time, or its place in the telling
     */
    public record Stop(EventFact event, String label, long number, Fate fate) {
    }

    /** How an event fares in the branch. */
    public enum Fate {
        KEPT, PREVENTED, ENABLED
    }

    /** In the order that they happen. The story is canon itself if there is no branch. */
    static Strip asTheyHappen(Story canon, Story story, Cursor cursor) {
        Stream<EventFact> dropped = canon.canon().stream().filter(event -> !story.is(event.id(), NodeKind.EVENT));
        List<Stop> stops = Stream.concat(story.events().stream(), dropped)
                .filter(event -> occurs(canon, event.id()) || occurs(story, event.id()))
                .sorted(Comparator.comparingLong(EventFact::time))
                .map(event -> stop(canon, story, event.id(), event.time())).toList();
        Moment now = cursor.moment(story);
        return of(stops, cursor, stop -> Cursor.after(stop.event()).moment(story).compareTo(now) <= 0);
    }

    /** The cursor stands after its own event, or if that is not here, after all that are past. */
    static Strip of(List<Stop> stops, Cursor cursor, Predicate<Stop> past) {
        return new Strip(stops, IntStream.range(0, stops.size())
                .filter(i -> stops.get(i).event().id().equals(cursor.event())).map(i -> i + 1).findFirst()
                .orElseGet(() -> (int) stops.stream().filter(past).count()));
    }

    static Stop stop(Story canon, Story story, String id, long number) {
        Story home = story.is(id, NodeKind.EVENT) ? story : canon;
        return new Stop(home.event(id), home.name(id), number,
                !occurs(story, id) ? Fate.PREVENTED : occurs(canon, id) ? Fate.KEPT : Fate.ENABLED);
    }

    private static boolean occurs(Story story, String id) {
        return story.is(id, NodeKind.EVENT) && !story.event(id).possible();
    }

    /** The page of at most so many events that the cursor is on. */
    Strip page(int most) {
        int from = Math.max(0, Math.min((cursor - 1) / most * most, stops.size() - most));
        return new Strip(stops.subList(from, Math.min(stops.size(), from + most)), cursor - from);
    }
}
