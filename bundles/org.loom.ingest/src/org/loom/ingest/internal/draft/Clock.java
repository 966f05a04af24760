package org.loom.ingest.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.loom.facts.EventFact;
import org.loom.ingest.Citation;
import org.loom.story.Story;

/** Puts the new events in the order that they happen, and spaces them evenly around those that have a time already. */
final class Clock {
    private final Draft draft;
    private final List<String> order = new ArrayList<>();
    private final Map<String, Long> fixed = new HashMap<>();

    private Clock(Draft draft) {
        this.draft = draft;
    }

    /**
     * @param flashbacks for an event, the one that it happens just before
     * @return in the order of time
     */
    static Map<String, Long> times(Draft draft, Map<String, String> flashbacks) {
        Clock clock = new Clock(draft);
        clock.arrange(flashbacks);
        return clock.spaced();
    }

    private void arrange(Map<String, String> flashbacks) {
        List<EventFact> canon = draft.base().map(Story::canon).orElse(List.of());
        canon.forEach(event -> {
            order.add(event.id());
            fixed.put(event.id(), event.time());
        });
        int present = (int) canon.stream()
                .filter(event -> draft.anchor().map(anchor -> event.time() <= anchor.time()).orElse(true)).count();
        for (Citation event : draft.citations()) {
            int later = flashbacks.containsKey(event.event()) ? order.lastIndexOf(flashbacks.get(event.event())) : -1;
            order.add(later >= 0 ? Math.min(later, present) : present, event.event());
            present++;
        }
        draft.amendments().before().forEach((event, later) -> {
            if (order.contains(later) && order.remove(event)) {
                order.add(order.indexOf(later), event);
            }
        });
    }

    private Map<String, Long> spaced() {
        Map<String, Long> times = new LinkedHashMap<>();
        int first = 0;
        for (int i = 0; i <= order.size(); i++) {
            if (i == order.size() || fixed.containsKey(order.get(i))) {
                int count = i - first;
                Optional<Long> next = i == order.size() ? Optional.empty() : Optional.of(fixed.get(order.get(i)));
                long start = first > 0 ? fixed.get(order.get(first - 1))
                        : next.map(time -> Math.min(0, time - count - 1)).orElse(0L);
                // Where the gap is too narrow the step is 0: they share a time, and no old event has to move.
                long step = Math.min(draft.options().spacing(),
                        next.map(time -> (time - start) / (count + 1)).orElse(Long.MAX_VALUE));
                for (int n = 0; n < count; n++) {
                    times.put(order.get(first + n), start + step * (n + 1));
                }
                first = i + 1;
            }
        }
        return times;
    }
}
