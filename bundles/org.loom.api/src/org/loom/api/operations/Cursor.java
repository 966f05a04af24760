package org.loom.api.operations;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.continuity.Point;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * A place in a story, on both of its clocks. It names its event, so it keeps its place when the story is edited.
 *
 * @param event the event that has just happened and has just been told; null for a bare time
 * @param time the fabula time, which stands in where a story lacks the event
 */
public record Cursor(@Nullable String event, long time) {
    public static final Cursor START = new Cursor(null, Long.MIN_VALUE);
    public static final Cursor END = new Cursor(null, Long.MAX_VALUE);

    public static Cursor after(EventFact event) {
        return new Cursor(event.id(), event.time());
    }

    /** After so many events of an order, such as {@link Story#canon()} or {@link Story#told()}. */
    public static Cursor after(List<EventFact> order, int count) {
        return count <= 0 || order.isEmpty() ? START : after(order.get(Math.min(count, order.size()) - 1));
    }

    public Point point(Story story) {
        String id = event;
        if (id != null && story.is(id, NodeKind.EVENT)) {
            return Point.after(story, story.event(id));
        } else if (equals(START)) {
            return new Point(Moment.START, Long.MIN_VALUE);
        }
        return equals(END) ? Point.END : Point.atTime(story, time);
    }

    public Moment moment(Story story) {
        return point(story).moment();
    }

    /** How many of {@link Story#canon()} have happened. */
    public int happened(Story story) {
        Moment now = moment(story);
        return (int) story.canon().stream().filter(each -> story.chronology().after(each).compareTo(now) <= 0).count();
    }

    /** How many of {@link Story#told()} have been told. */
    public int told(Story story) {
        long now = point(story).told();
        int own = story.told().stream().map(EventFact::id).toList().indexOf(String.valueOf(event));
        return event != null && own >= 0 ? own + 1
                : (int) story.told().stream().filter(each -> each.told() <= now).count();
    }

    /** "After: Oda signs", or "Before the story". */
    public String words(Story story) {
        String id = event;
        if (id != null && story.is(id, NodeKind.EVENT)) {
            return (story.event(id).possible() ? "Not happening: " : "After: ") + story.name(id);
        }
        return equals(START) ? "Before the story" : equals(END) ? "At the end" : "At time " + time;
    }
}
