package org.loom.facts.internal.form;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.loom.facts.Names;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;

/** No event is among its own causes. Each tangle of events is reported once, by one short cycle in it. */
final class CycleRule {
    private static final int NAMES_SHOWN = 12;

    private CycleRule() {
    }

    static void check(Survey survey, Consumer<Finding> findings) {
        // Unless some link runs back in time, a cycle can only join events of one time.
        boolean anyBackward = survey.dependencies().stream()
                .anyMatch(link -> link.cause().time() > link.effect().time());
        List<Survey.Dependency> links = survey.dependencies().stream()
                .filter(link -> anyBackward || backward(link) == 0).toList();
        Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        links.forEach(link -> Graphs.addEdgeWithVertices(graph, link.cause().id(), link.effect().id()));
        Map<String, Set<String>> tangles = new HashMap<>();
        for (Set<String> tangle : new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            tangle.forEach(id -> tangles.put(id, tangle));
        }
        // The link that runs furthest back in time is the likeliest mistake.
        Map<Set<String>, Survey.Dependency> blamed = new IdentityHashMap<>();
        for (Survey.Dependency link : links) {
            Set<String> tangle = tangles.get(link.cause().id());
            if (tangle.contains(link.effect().id())) {
                blamed.merge(tangle, link, (first, next) -> backward(next) >= backward(first) ? next : first);
            }
        }
        for (Survey.Dependency link : links) {
            Set<String> tangle = tangles.get(link.cause().id());
            if (blamed.get(tangle) == link) {
                findings.accept(finding(link, BFSShortestPath.findPathBetween(within(graph, tangle), link.effect().id(),
                        link.cause().id()).getVertexList()));
            }
        }
    }

    private static Graph<String, DefaultEdge> within(Graph<String, DefaultEdge> graph, Set<String> tangle) {
        return new MaskSubgraph<>(graph, id -> !tangle.contains(id), edge -> false);
    }

    private static long backward(Survey.Dependency link) {
        return link.cause().time() - link.effect().time();
    }

    private static Finding finding(Survey.Dependency link, List<String> cycle) {
        String first = Names.quoted(link.effect().id());
        String path = cycle.stream().limit(NAMES_SHOWN).map(Names::quoted).collect(Collectors.joining(" -> "))
                + (cycle.size() > NAMES_SHOWN ? " -> (" + (cycle.size() - NAMES_SHOWN) + " more)" : "");
        String message = cycle.size() == 1 ? first + " is given as a cause of itself."
                : "These events cause each other in a circle: " + path + " -> " + first + ". Remove one of the links.";
        return new Finding(Severity.ERROR, "causal-cycle", message, link.fact().near(link.cause().id()), cycle);
    }
}
