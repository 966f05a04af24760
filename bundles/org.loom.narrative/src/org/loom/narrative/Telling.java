package org.loom.narrative;

import java.util.List;

import org.loom.facts.EventFact;
import org.loom.story.Moment;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * A story as one reader meets it. Each event that occurs has a beat: its telling index, or on the fabula axis the
 * number of its time among the times at which something happens.
 */
public final class Telling {
    private final Story story;
    private final List<String> cast;
    private final ScoreSettings settings;
    private final List<EventFact> events;
    private final long[] beats;
    private final long[] frontiers;

    Telling(Story story, List<String> cast, ScoreSettings settings, ScoreAxis axis) {
        this.story = story;
        this.cast = cast;
        this.settings = settings;
        events = axis == ScoreAxis.SYUZHET ? story.told() : story.canon();
        beats = new long[events.size()];
        frontiers = new long[events.size()];
        for (int i = 0; i < beats.length; i++) {
            long time = events.get(i).time();
            frontiers[i] = i == 0 ? time : Math.max(frontiers[i - 1], time);
            if (axis == ScoreAxis.SYUZHET) {
                beats[i] = events.get(i).told();
            } else {
                beats[i] = i == 0 ? 1 : beats[i - 1] + (time == frontiers[i - 1] ? 0 : 1);
            }
        }
    }

    public Story story() {
        return story;
    }

    /** The ids of the characters whom the reader follows. */
    public List<String> cast() {
        return cast;
    }

    public ScoreSettings settings() {
        return settings;
    }

    /** The events that occur, in the order that the reader meets them. */
    public List<EventFact> events() {
        return events;
    }

    /** The beat of the event at this position of {@link #events()}. */
    public long beat(int position) {
        return beats[position];
    }

    /** How many of the events have been told by a beat. */
    public int revealed(long beat) {
        return countUpTo(beats, beat);
    }

    /** The world at the latest fabula time that the reader has reached by a beat. */
    public StoryState frontier(long beat) {
        int count = revealed(beat);
        return count == 0 ? story.at(Moment.START) : story.at(frontiers[count - 1]);
    }

    /** The world at the time of the last event told by a beat. In a flashback, that is before the frontier. */
    public StoryState scene(long beat) {
        int count = revealed(beat);
        return count == 0 ? story.at(Moment.START) : story.at(events.get(count - 1).time());
    }

    /** On the fabula axis, the beat of the last event at or before a time. */
    long beatAt(long time) {
        int count = countUpTo(frontiers, time);
        return count == 0 ? 0 : beats[count - 1];
    }

    private static int countUpTo(long[] sorted, long limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
