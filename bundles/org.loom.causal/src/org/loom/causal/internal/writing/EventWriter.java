package org.loom.causal.internal.writing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.causal.Slot;
import org.loom.causal.internal.replay.BranchState;
import org.loom.facts.EventFact;

/** Rewrites the events of a branch: which of them occur, and where each is told. */
final class EventWriter {
    private final BranchState state;

    EventWriter(BranchState state) {
        this.state = state;
    }

    /**
     * @param markers new events, each to be told before the first event of its time or later
     */
    List<EventFact> events(List<EventFact> markers) {
        List<EventFact> canon = state.story().facts().events();
        List<EventFact> telling = new ArrayList<>(canon);
        telling.sort(Comparator.comparingLong(EventFact::told).thenComparing(EventFact::possible));
        for (EventFact marker : markers) {
            int place = firstAt(telling, event -> event.time() == marker.time())
                    .orElse(firstAt(telling, event -> event.time() > marker.time()).orElse(telling.size()));
            telling.add(place, marker.toldAt(place < telling.size() ? told(telling.get(place))
                    : telling.isEmpty() ? 0 : telling.get(place - 1).told()));
        }

        // Indices move only by the events that come and go, so the author's own gaps survive.
        Map<String, EventFact> written = new HashMap<>();
        long shift = 0;
        long last = 0;
        for (EventFact event : telling) {
            boolean isMarker = state.story().find(event.id()).isEmpty();
            boolean occurs = isMarker || state.occurs(event.id());
            shift += (occurs ? 1 : 0) - (isMarker || event.possible() ? 0 : 1);
            last = occurs ? event.told() + shift : last;
            written.put(event.id(), (isMarker ? event : rewrite(event, occurs)).toldAt(last));
        }
        Stream<EventFact> order = canon.stream().map(EventFact::id).toList()
                .equals(telling.stream().map(EventFact::id).filter(id -> state.story().find(id).isPresent()).toList())
                        ? telling.stream() : Stream.concat(canon.stream(), markers.stream());
        return order.map(event -> written.get(event.id())).toList();
    }

    /** The index of the told event before this one, as a possible event in its place would have it. */
    private static long told(EventFact next) {
        return next.possible() ? next.told() : next.told() - 1;
    }

    private static OptionalInt firstAt(List<EventFact> events, Predicate<EventFact> wanted) {
        return IntStream.range(0, events.size()).filter(index -> wanted.test(events.get(index))).findFirst();
    }

    private EventFact rewrite(EventFact old, boolean occurs) {
        EventFact.Speech said = old.speech();
        boolean intervenedOn = state.pin(Slot.of(old.id(), Slot.Aspect.OCCURRENCE)).isPresent();
        return new EventFact(old.id(), old.label(), old.kind(), !occurs, old.time(), old.told(), old.intensity(),
                old.actors(), old.targets(), old.place(), new EventFact.Speech(said.speaker(), said.addressees(),
                        said.channel(), said.content(), state.truth(old.id())),
                intervenedOn ? null : old.when(), old.waivers(), NodeWriter.shadow(old.meta()));
    }
}
