package org.loom.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Formula;

/** The order in which events happen: by fabula time, then cause before effect, then as they are told. */
public final class Chronology {
    private final Graph<String, DefaultEdge> links = new SimpleDirectedGraph<>(DefaultEdge.class);
    private final List<EventFact> events;
    private final Map<String, Integer> ranks = new HashMap<>();
    private final NavigableMap<Long, Integer> firstAtTime = new TreeMap<>();

    Chronology(Facts facts) {
        List<EventFact> sorted = new ArrayList<>(facts.events());
        sorted.sort(Comparator.comparingLong(EventFact::time).thenComparingLong(EventFact::told)
                .thenComparing(EventFact::possible));
        Map<String, Integer> places = new HashMap<>();
        for (EventFact event : sorted) {
            places.put(event.id(), places.size());
            links.addVertex(event.id());
        }
        facts.edges().forEach(edge -> link(edge.source(), edge.target()));
        sorted.forEach(this::linkCondition);

        List<EventFact> order = new ArrayList<>();
        new TopologicalOrderIterator<>(links, Comparator.<String>comparingInt(places::get)).forEachRemaining(id -> {
            EventFact event = sorted.get(places.get(id));
            ranks.put(id, order.size());
            firstAtTime.putIfAbsent(event.time(), order.size());
            order.add(event);
        });
        events = List.copyOf(order);
    }

    private void linkCondition(EventFact event) {
        Formula when = event.when();
        for (Formula term : when == null ? List.<Formula>of() : when.terms()) {
            if (term instanceof Formula.Occurs occurs) {
                link(occurs.event(), event.id());
            }
        }
    }

    private void link(String cause, String effect) {
        if (links.containsVertex(cause) && links.containsVertex(effect)) {
            links.addEdge(cause, effect);
        }
    }

    List<EventFact> events() {
        return events;
    }

    /** All events, joined by their chain reactions and by the events that their conditions name. It has no cycle. */
    public Graph<String, DefaultEdge> links() {
        return new AsUnmodifiableGraph<>(links);
    }

    /** The event's place in {@link Story#events()}. */
    public int rank(EventFact event) {
        return ranks.get(event.id());
    }

    /** The fabula time of the first event, or 0 if there is none. */
    public long start() {
        return events.isEmpty() ? 0 : firstAtTime.firstKey();
    }

    /** The fabula time of the last event, or 0 if there is none. */
    public long end() {
        return events.isEmpty() ? 0 : firstAtTime.lastKey();
    }

    public Moment before(EventFact event) {
        return new Moment(event.time(), rank(event));
    }

    public Moment after(EventFact event) {
        return new Moment(event.time(), rank(event) + 1);
    }

    /** Before every event of that time. */
    public Moment opening(long time) {
        Map.Entry<Long, Integer> next = firstAtTime.ceilingEntry(time);
        return new Moment(time, next == null ? events.size() : next.getValue());
    }

    /** When a change applies: just after its trigger if that is of the same time, else as its time opens. */
    public Moment momentOf(long time, @Nullable String trigger) {
        Integer rank = ranks.get(trigger);
        return rank != null && events.get(rank).time() == time ? new Moment(time, rank + 1) : opening(time);
    }

    boolean isPossible(@Nullable String event) {
        Integer rank = ranks.get(event);
        return rank != null && events.get(rank).possible();
    }
}
