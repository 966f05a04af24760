package org.loom.story;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A point in the order of events, finer than fabula time: several events may share a time.
 *
 * @param events how many events of {@link Story#events()} lie before it
 */
public record Moment(long time, int events) implements Comparable<Moment> {
    /** Before any change. */
    public static final Moment START = new Moment(Long.MIN_VALUE, -1);
    /** After every change. */
    public static final Moment END = new Moment(Long.MAX_VALUE, Integer.MAX_VALUE);

    @Override
    @NonNullByDefault({})
    public int compareTo(Moment other) {
        return time != other.time ? Long.compare(time, other.time) : Integer.compare(events, other.events);
    }

    public Moment orLater(Moment other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
