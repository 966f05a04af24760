package org.loom.causal.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** d-separation in a graph with no cycle, by Shachter's Bayes-ball: each edge is walked at most once each way. */
public final class DSeparation {
    private static final int START = -1;

    /**
     * One node of a walk.
     *
     * @param fromParent whether the walk comes to it along an edge, and not against one
     */
    public record Visit(int node, boolean fromParent) {
    }

    // A state is twice a node, plus one if the ball comes from a parent.
    private final int[] cameFrom;
    private final int[] queue;
    private int end;

    private DSeparation(int size) {
        cameFrom = new int[2 * size];
        queue = new int[2 * size];
    }

    /** A shortest open walk from left to right, or none if they are d-separated. What is given starts and ends none. */
    public static List<Visit> openWalk(Digraph graph, BitSet left, BitSet right, BitSet given) {
        return new DSeparation(graph.size()).search(graph, left, right, given);
    }

    private List<Visit> search(Digraph graph, BitSet left, BitSet right, BitSet given) {
        for (int node = left.nextSetBit(0); node >= 0; node = left.nextSetBit(node + 1)) {
            if (!given.get(node)) {
                cameFrom[2 * node] = START;
                cameFrom[2 * node + 1] = START;
                queue[end++] = 2 * node;
            }
        }
        for (int next = 0; next < end; next++) {
            int state = queue[next];
            int node = state >> 1;
            boolean known = given.get(node);
            if (!known && right.get(node)) {
                return walkTo(state);
            }
            // A known node bounces a ball from above and stops one from below; any other lets both through.
            if (known == ((state & 1) == 1)) {
                pass(graph.up(), state, 0);
            }
            if (!known) {
                pass(graph.down(), state, 1);
            }
        }
        return List.of();
    }

    private void pass(Digraph.Rows rows, int state, int side) {
        int[] nodes = rows.nodes();
        int last = rows.starts()[(state >> 1) + 1];
        for (int edge = rows.starts()[state >> 1]; edge < last; edge++) {
            int reached = 2 * nodes[edge] + side;
            if (cameFrom[reached] == 0) {
                cameFrom[reached] = state + 1;
                queue[end++] = reached;
            }
        }
    }

    private List<Visit> walkTo(int last) {
        List<Visit> walk = new ArrayList<>();
        for (int state = last; state >= 0; state = cameFrom[state] - 1) {
            walk.add(new Visit(state >> 1, (state & 1) == 1));
        }
        Collections.reverse(walk);
        return walk;
    }
}
