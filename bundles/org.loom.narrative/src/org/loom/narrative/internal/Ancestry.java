package org.loom.narrative.internal;

import java.util.Arrays;

/**
 * Finds the ancestors of a node within some hops, each with the product of weights along its strongest path of any
 * length. This is Dijkstra's search with products for sums. It stops once the last of those ancestors is settled, and
 * reuses its arrays, because a sweep runs it for thousands of nodes.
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
        open = new StrongestFirst(strengths);
    }

    Causes of(int effect) {
        search++;
        int[] nodes = Arrays.stream(queue, 1, markNear(effect)).filter(this::counts).sorted().toArray();
        settle(effect, nodes.length);
        double[] tails = new double[nodes.length + 1];
        for (int i = nodes.length - 1; i >= 0; i--) {
            double strength = reached[nodes[i]] == search ? strengths[nodes[i]] : 0;
            tails[i] = tails[i + 1] + graph.kind(nodes[i]).salience() * strength;
        }
        return new Causes(nodes, tails);
    }

    private boolean counts(int node) {
        return near[node] == search && (!eventsOnly || graph.isEvent(node));
    }

    private int markNear(int effect) {
        near[effect] = search;
        queue[0] = effect;
        int size = 1;
        int next = 0;
        for (int hop = 0; hop < depth && next < size; hop++) {
            for (int end = size; next < end; next++) {
                for (int cause : graph.causes(queue[next]).nodes()) {
                    if (near[cause] != search) {
                        near[cause] = search;
                        queue[size++] = cause;
                    }
                }
            }
        }
        return size;
    }

    private void settle(int effect, int wanted) {
        open.clear();
        reached[effect] = search;
        strengths[effect] = 1;
        open.add(effect);
        int left = wanted;
        while (left > 0 && !open.isEmpty()) {
            int node = open.remove();
            if (node != effect && counts(node)) {
                left--;
            }
            ScoringGraph.Arcs arcs = graph.causes(node);
            for (int i = 0; i < arcs.nodes().length; i++) {
                int cause = arcs.nodes()[i];
                double strength = strengths[node] * arcs.weights()[i];
                if (reached[cause] != search && strength > 0) {
                    reached[cause] = search;
                    strengths[cause] = strength;
                    open.add(cause);
                } else if (reached[cause] == search && strength > strengths[cause]) {
                    strengths[cause] = strength;
                    open.raise(cause);
                }
            }
        }
    }
}
