package org.loom.dsl.internal.lower;

import java.util.IdentityHashMap;
import java.util.Map;

import com.google.common.math.LongMath;
import org.loom.model.Event;
import org.loom.model.Node;

/** When each event happens and when it is told, with the defaults filled in. */
final class Clock {

    private record Moment(long time, long told) {
    }

    private final Context context;
    private final Map<Node, Moment> moments = new IdentityHashMap<>();

    Clock(Context context) {
        this.context = context;
        long time = 0;
        long told = 0;
        for (Event event : context.all(Event.class)) {
            time = event.isSetTime() ? event.getTime() : LongMath.saturatedAdd(time, 1);
            if (!event.isPossible()) {
                told = event.isSetTold() ? event.getTold() : LongMath.saturatedAdd(told, 1);
            }
            moments.put(event, new Moment(time, event.isSetTold() ? event.getTold() : told));
        }
    }

    long time(Event event) {
        return moments.get(event).time();
    }

    long told(Event event) {
        return moments.get(event).told();
    }

    /** The event behind a reference, or null if it names none. */
    Event event(Node reference) {
        if (moments.containsKey(reference)) {
            return (Event) reference;
        }
        return reference != null && context.declared(reference) instanceof Event event ? event : null;
    }
}
