package org.loom.api.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.loom.api.operations.Cursor;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.model.Modality;
import org.loom.story.Story;

/**
 * The causal edges at the last events up to the cursor, in columns: first what feeds them, then the events, each to
 * the right of its causes, and last whom they change.
 */
public record Flow(List<Node> nodes, List<Ribbon> ribbons, int columns) {
    /** A character can be two of these: one who is needed, and one who is changed. */
    public record Node(String id, String label, int column) {
    }

    /**
     * All edges of one modality between two nodes, which are given by their places in the list.
     *
     * @param weight the sum of the edges' weights
     */
    public record Ribbon(int from, int to, Modality modality, double weight, String words) {
    }

    private record Ends(int from, int to, Modality modality) {
    }

    public static Flow of(Story story, Cursor cursor, int mostEvents) {
        int end = cursor.happened(story);
        List<EventFact> events = story.canon().subList(Math.max(0, end - mostEvents), end);
        Map<Node, Integer> places = new LinkedHashMap<>();
        Map<String, Node> placed = new HashMap<>();
        Map<Ends, List<EdgeFact>> bundles = new LinkedHashMap<>();
        for (EventFact event : events) {
            List<EdgeFact> causes = story.edgesInto(event.id()).stream().filter(story::inCanon).toList();
            List<Node> sources = causes.stream().map(edge -> placed.getOrDefault(edge.source(),
                    new Node(edge.source(), story.name(edge.source()), 0))).toList();
            Node node = new Node(event.id(), story.name(event.id()),
                    sources.stream().mapToInt(source -> source.column() + 1).max().orElse(0));
            placed.put(event.id(), node);
            place(places, node);
            for (int i = 0; i < causes.size(); i++) {
                add(bundles, place(places, sources.get(i)), place(places, node), causes.get(i));
            }
        }
        int last = places.keySet().stream().mapToInt(Node::column).max().orElse(-1) + 1;
        for (EventFact event : events) {
            int from = place(places, Objects.requireNonNull(placed.get(event.id())));
            story.edgesFrom(event.id()).stream().filter(edge -> !story.is(edge.target(), NodeKind.EVENT))
                    .forEach(edge -> add(bundles, from,
                            place(places, new Node(edge.target(), story.name(edge.target()), last)), edge));
        }
        List<Node> nodes = List.copyOf(places.keySet());
        return new Flow(nodes, bundles.entrySet().stream()
                .map(bundle -> ribbon(story, bundle.getKey(), bundle.getValue())).toList(),
                nodes.stream().mapToInt(node -> node.column() + 1).max().orElse(0));
    }

    private static int place(Map<Node, Integer> places, Node node) {
        return places.computeIfAbsent(node, unseen -> places.size());
    }

    private static void add(Map<Ends, List<EdgeFact>> bundles, int from, int to, EdgeFact edge) {
        bundles.computeIfAbsent(new Ends(from, to, edge.modality()), unseen -> new ArrayList<>()).add(edge);
    }

    private static Ribbon ribbon(Story story, Ends ends, List<EdgeFact> edges) {
        return new Ribbon(ends.from(), ends.to(), ends.modality(), edges.stream().mapToDouble(EdgeFact::weight).sum(),
                story.name(edges.get(0).source()) + " → " + story.name(edges.get(0).target())
                        + edges.stream().map(edge -> "\n" + Words.edge(story, edge)).collect(Collectors.joining()));
    }
}
