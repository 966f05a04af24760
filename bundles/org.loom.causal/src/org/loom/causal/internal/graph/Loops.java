package org.loom.causal.internal.graph;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Finds the cycles of a graph, and replaces them by something on which d-separation is sound. */
public final class Loops {
    private Loops() {
    }

    /** The strongly connected components that hold a cycle. */
    public static List<Set<Integer>> of(Digraph graph) {
        int[] waiting = unsortedParents(graph);
        Graph<Integer, DefaultEdge> rest = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (int node = 0; node < waiting.length; node++) {
            if (waiting[node] > 0) {
                for (int child : graph.children(node)) {
                    Graphs.addEdgeWithVertices(rest, node, child);
                }
            }
        }
        return new KosarajuStrongConnectivityInspector<>(rest).stronglyConnectedSets().stream()
                .filter(part -> part.size() > 1).toList();
    }

    /**
     * The acyclification of Forré and Mooij. The members of a loop are solved together, so they become children of one
     * new, unobserved node that has all their outside parents.
     */
    public static Digraph untie(Digraph graph) {
        List<Set<Integer>> loops = of(graph);
        if (loops.isEmpty()) {
            return graph;
        }
        Digraph.Builder untied = new Digraph.Builder(graph.size());
        int[] stand = IntStream.range(0, graph.size()).toArray();
        for (Set<Integer> loop : loops) {
            int hub = untied.addNode();
            for (int member : loop) {
                stand[member] = hub;
                untied.addEdge(hub, member);
            }
        }
        for (int node = 0; node < graph.size(); node++) {
            for (int parent : graph.parents(node)) {
                if (stand[parent] != stand[node]) {
                    untied.addEdge(parent, stand[node]);
                }
            }
        }
        return untied.build();
    }

    /** Sorts topologically as far as that goes. Only nodes on or below a cycle are left with parents. */
    private static int[] unsortedParents(Digraph graph) {
        int[] starts = graph.up().starts();
        int[] waiting = new int[graph.size()];
        int[] queue = new int[graph.size()];
        int end = 0;
        for (int node = 0; node < waiting.length; node++) {
            waiting[node] = starts[node + 1] - starts[node];
            if (waiting[node] == 0) {
                queue[end++] = node;
            }
        }
        for (int next = 0; next < end; next++) {
            for (int child : graph.children(queue[next])) {
                if (--waiting[child] == 0) {
                    queue[end++] = child;
                }
            }
        }
        return waiting;
    }
}
