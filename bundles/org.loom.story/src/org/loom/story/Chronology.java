package org.loom.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import org.eclipse.jdt.annotation.Nullable;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.Internal;

/** The order in which events happen: by fabula time, then cause before effect, then as they are told. */
@Internal
public final class Chronology {
    private record Link(String cause, String effect) {
    }

    private final Supplier<Graph<String, DefaultEdge>> links;
    private final List<EventFact> events;
    private final Map<String, Integer> ranks;
    private final NavigableMap<Long, Integer> firstAtTime = new TreeMap<>();

    Chronology(Facts facts) {
        List<EventFact> sorted = new ArrayList<>(facts.events());
        sorted.sort(Comparator.comparingLong(EventFact::time).thenComparingLong(EventFact::told)
                .thenComparing(EventFact::possible));
        Map<String, Integer> places = places(sorted);
        links = Suppliers.memoize(() -> graph(sorted, facts.edges(), places));
        // In most stories no cause is told after an effect of the same time, and then no graph is needed.
        boolean ordered = links(sorted, facts.edges()).allMatch(link -> !places.containsKey(link.effect())
                || places.getOrDefault(link.cause(), -1) < places.get(link.effect()));
        events = List.copyOf(ordered ? sorted : causesFirst(links.get(), sorted, places));
        ranks = ordered ? places : places(events);
        for (int rank = 0; rank < events.size(); rank++) {
            firstAtTime.putIfAbsent(events.get(rank).time(), rank);
        }
    }

    private static Map<String, Integer> places(List<EventFact> events) {
        Map<String, Integer> places = Maps.newHashMapWithExpectedSize(events.size());
        events.forEach(event -> places.put(event.id(), places.size()));
        return places;
    }

    private static List<EventFact> causesFirst(Graph<String, DefaultEdge> graph, List<EventFact> sorted,
            Map<String, Integer> places) {
        List<EventFact> order = new ArrayList<>();
        new TopologicalOrderIterator<>(graph, Comparator.<String>comparingInt(places::get))
                .forEachRemaining(id -> order.add(sorted.get(places.get(id))));
        return order;
    }

    private static Graph<String, DefaultEdge> graph(List<EventFact> sorted, List<EdgeFact> edges,
            Map<String, Integer> places) {
        Graph<String, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
        sorted.forEach(event -> graph.addVertex(event.id()));
        links(sorted, edges).filter(link -> places.containsKey(link.cause()) && places.containsKey(link.effect()))
                .forEach(link -> graph.addEdge(link.cause(), link.effect()));
        return graph;
    }

    private static Stream<Link> links(List<EventFact> events, List<EdgeFact> edges) {
        List<Link> named = new ArrayList<>();
        for (EventFact event : events) {
            Formula when = event.when();
            for (Formula term : when == null ? List.<Formula>of() : when.terms()) {
                if (term instanceof Formula.Occurs occurs) {
                    named.add(new Link(occurs.event(), event.id()));
                }
            }
        }
        return Stream.concat(edges.stream().map(edge -> new Link(edge.source(), edge.target())), named.stream());
    }

    List<EventFact> events() {
        return events;
    }

    /** All events, joined by their chain reactions and by the events that their conditions name. It has no cycle. */
    public Graph<String, DefaultEdge> links() {
        return new AsUnmodifiableGraph<>(links.get());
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
