package org.loom.causal.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

import com.google.common.primitives.ImmutableIntArray;

/** An immutable directed graph on the nodes 0 to n - 1, with its edges packed both ways. */
public final class Digraph {
    private final Rows parents;
    private final Rows children;

    /** The neighbours of node n are {@code nodes[starts[n]]} up to, and not at, {@code nodes[starts[n + 1]]}. */
    record Rows(int[] starts, int[] nodes) {
        static Rows of(int size, int[] from, int[] to) {
            int[] starts = new int[size + 1];
            for (int node : from) {
                starts[node + 1]++;
            }
            for (int node = 0; node < size; node++) {
                starts[node + 1] += starts[node];
            }
            int[] next = starts.clone();
            int[] nodes = new int[from.length];
            for (int edge = 0; edge < from.length; edge++) {
                nodes[next[from[edge]]++] = to[edge];
            }
            return new Rows(starts, nodes);
        }

        int[] row(int node) {
            return Arrays.copyOfRange(nodes, starts[node], starts[node + 1]);
        }

        BitSet reach(BitSet sources, IntPredicate onward) {
            boolean[] seen = new boolean[starts.length - 1];
            long[] words = new long[seen.length / Long.SIZE + 1];
            int[] queue = new int[seen.length];
            int end = 0;
            for (int node = sources.nextSetBit(0); node >= 0; node = sources.nextSetBit(node + 1)) {
                seen[node] = true;
                queue[end++] = node;
            }
            for (int next = 0; next < end; next++) {
                int node = queue[next];
                words[node / Long.SIZE] |= 1L << node;
                int last = onward.test(node) ? starts[node + 1] : 0;
                for (int edge = starts[node]; edge < last; edge++) {
                    if (!seen[nodes[edge]]) {
                        seen[nodes[edge]] = true;
                        queue[end++] = nodes[edge];
                    }
                }
            }
            return BitSet.valueOf(words);
        }
    }

    /** Collects nodes and edges. */
    public static final class Builder {
        private final ImmutableIntArray.Builder sources = ImmutableIntArray.builder();
        private final ImmutableIntArray.Builder targets = ImmutableIntArray.builder();
        private int size;

        public Builder(int size) {
            this.size = size;
        }

        public int addNode() {
            return size++;
        }

        public void addEdge(int source, int target) {
            sources.add(source);
            targets.add(target);
        }

        public Digraph build() {
            int[] from = sources.build().toArray();
            int[] to = targets.build().toArray();
            return new Digraph(Rows.of(size, to, from), Rows.of(size, from, to));
        }
    }

    private Digraph(Rows parents, Rows children) {
        this.parents = parents;
        this.children = children;
    }

    public int size() {
        return parents.starts().length - 1;
    }

    public int[] parents(int node) {
        return parents.row(node);
    }

    public int[] children(int node) {
        return children.row(node);
    }

    /** The nodes and their ancestors. The search goes on only from nodes that are {@code onward}. */
    public BitSet ancestors(BitSet nodes, IntPredicate onward) {
        return parents.reach(nodes, onward);
    }

    /** The nodes and their descendants. The search goes on only from nodes that are {@code onward}. */
    public BitSet descendants(BitSet nodes, IntPredicate onward) {
        return children.reach(nodes, onward);
    }

    /** A builder that starts as this graph. */
    public Builder extend() {
        Builder builder = new Builder(size());
        for (int node = 0; node < size(); node++) {
            for (int edge = parents.starts()[node]; edge < parents.starts()[node + 1]; edge++) {
                builder.addEdge(parents.nodes()[edge], node);
            }
        }
        return builder;
    }

    Rows up() {
        return parents;
    }

    Rows down() {
        return children;
    }
}
