package org.loom.narrative.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the ancestors of a node within some hops, each with the product of weights along its strongest path of any
 * length. This is Dijkstra's search with products for sums. It leaves a path once that is too weak to better
 * any of those ancestors, and reuses its arrays, because a sweep runs it for thousands of nodes.
 */
final class Ancestry {
    /**
     * A node's ancestors in the order of their numbers.
     *
     * @param tails the salience times strength of the ancestors from each position on, and a last 0
     */
    record Causes(int[] nodes, double[] tails) {
        double total() {
            return tails[0];
        }

        /** The position of the first ancestor that is not among the told events. */
        int firstHidden(int revealed) {
            int found = Arrays.binarySearch(nodes, revealed);
            return found >= 0 ? found : -found - 1;
        }
    }

    private final ScoringGraph graph;
    private final int depth;
    private final boolean eventsOnly;
    private final int[] near;
    private final int[] reached;
    private final int[] queue;
    private final double[] strengths;
    /** For each near node, the strongest path found so far. */
    private final double[] best;
    private final double heaviest;
    private final StrongestFirst open;
    private int search;

    Ancestry(ScoringGraph graph, int depth, boolean eventsOnly) {
        this.graph = graph;
        this.depth = depth;
        this.eventsOnly = eventsOnly;
        near = new int[graph.size()];
        reached = new int[graph.size()];
        queue = new int[graph.size()];
        strengths = new double[graph.size()];
        best = new double[graph.size()];
        heaviest = IntStream.range(0, graph.size()).mapToObj(graph::causes)
                .flatMapToDouble(arcs -> Arrays.stream(arcs.weights())).max().orElse(0);
        open = new StrongestFirst(strengths);
    }

    Causes of(int effect) {
        search++;
        int[] nodes = Arrays.stream(queue, 1, markNear(effect)).filter(this::counts).sorted().toArray();
        settle(effect, nodes);
        double[] tails = new double[nodes.length + 1];
        for (int i = nodes.length - 1; i >= 0; i--) {
            tails[i] = tails[i + 1] + graph.kind(nodes[i]).salience() * best[nodes[i]];
        }
        return new Causes(nodes, tails);
    }

    private boolean counts(int node) {
        return near[node] == search && (!eventsOnly || graph.isEvent(node));
    }

    private int markNear(int effect) {
        near[effect] = search;
        best[effect] = 1;
        queue[0] = effect;
        int size = 1;
        int next = 0;
        for (int hop = 0; hop < depth && next < size; hop++) {
            for (int end = size; next < end; next++) {
                ScoringGraph.Arcs arcs = graph.causes(queue[next]);
                for (int i = 0; i < arcs.nodes().length; i++) {
                    int cause = arcs.nodes()[i];
                    if (near[cause] != search) {
                        near[cause] = search;
                        best[cause] = best[queue[next]] * arcs.weights()[i];
                        queue[size++] = cause;
                    }
                }
            }
        }
        return size;
    }

    private void settle(int effect, int[] wanted) {
        open.clear();
        reached[effect] = search;
        strengths[effect] = 1;
        open.add(effect);
        double weakest = 0;
        for (int settled = 0; !open.isEmpty(); settled++) {
            // Looking this seldom costs no more than the search does.
            if (settled % (wanted.length / 4 + 1) == 0) {
                weakest = weakest(wanted);
            }
            int node = open.remove();
            if (strengths[node] * heaviest <= weakest) {
                return;
            }
            extend(node, weakest);
        }
    }

    private double weakest(int[] wanted) {
        double weakest = 1;
        for (int node : wanted) {
            weakest = Math.min(weakest, best[node]);
        }
        return weakest;
    }

    private void extend(int node, double weakest) {
        ScoringGraph.Arcs arcs = graph.causes(node);
        for (int i = 0; i < arcs.nodes().length; i++) {
            int cause = arcs.nodes()[i];
            double strength = strengths[node] * arcs.weights()[i];
            if (strength > best[cause] && near[cause] == search) {
                best[cause] = strength;
            }
            if (strength * heaviest <= weakest) {
                continue;
            }
            if (reached[cause] != search) {
                reached[cause] = search;
                strengths[cause] = strength;
                open.add(cause);
            } else if (strength > strengths[cause]) {
                strengths[cause] = strength;
                open.raise(cause);
            }
        }
    }
}
