package org.loom.continuity;

import org.loom.facts.EventFact;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * A point in the story, for characters and for the reader.
 *
 * @param moment how much has happened
 * @param told how much the reader has been told, as a telling index
 */
public record Point(Moment moment, long told) {

    /** When all has happened and all is told. */
    public static final Point END = new Point(Moment.END, Long.MAX_VALUE);

    /** Just after the event happens, and just after it is told. */
    public static Point after(Story story, EventFact event) {
        return new Point(story.chronology().after(event), event.told());
    }

    /** At a fabula time. The reader has just been told the last event that has happened by then. */
    public static Point atTime(Story story, long time) {
        return new Point(new Moment(time, Integer.MAX_VALUE), story.canon().stream()
                .filter(event -> event.time() <= time).reduce((first, second) -> second).map(EventFact::told)
                .orElse(Long.MIN_VALUE));
    }

    /** At a telling index. The characters have just lived through the event that is told there. */
    public static Point atTelling(Story story, long told) {
        return new Point(story.told().stream().filter(event -> event.told() <= told).reduce((first, second) -> second)
                .map(story.chronology()::after).orElse(Moment.START), told);
    }
}
