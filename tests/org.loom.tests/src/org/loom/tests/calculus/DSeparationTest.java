package org.loom.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.loom.causal.internal.graph.DSeparation;
import org.loom.causal.internal.graph.Digraph;
import org.loom.causal.internal.graph.Loops;

/** Bayes-ball against Lauritzen's criterion: separation in the moral graph of the ancestors. */
class DSeparationTest {

    @Test
    void agreesWithTheMoralGraphOnSetsOfNodes() {
        int separated = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            int size = 5 + random.nextInt(70);
            Digraph.Builder builder = new Digraph.Builder(size);
            random.ints(size, 1, size).forEach(child -> builder.addEdge(random.nextInt(child), child));
            Digraph graph = builder.build();
            List<BitSet> sides = List.of(new BitSet(), new BitSet(), new BitSet());
            random.ints(7, 0, size).distinct().forEach(node -> sides.get(random.nextInt(3)).set(node));
            List<DSeparation.Visit> walk = DSeparation.openWalk(graph, sides.get(0), sides.get(1), sides.get(2));
            assertEquals(isMorallySeparated(graph, sides), walk.isEmpty(), "seed " + seed);
            for (int at = 1; at < walk.size(); at++) {
                int last = walk.get(at - 1).node();
                int here = walk.get(at).node();
                assertTrue(Arrays.stream(walk.get(at).fromParent() ? graph.parents(here) : graph.children(here))
                        .anyMatch(node -> node == last));
                assertEquals(walk.get(at - 1).fromParent() && !walk.get(at).fromParent(), sides.get(2).get(last));
            }
            separated += walk.isEmpty() ? 1 : 0;
        }
        assertTrue(separated > 400 && separated < 1600, separated + " separated");
    }

    @Test
    void walksALongRingAndChainWithoutRecursion() {
        int size = 100_000;
        Digraph.Builder builder = new Digraph.Builder(size);
        IntStream.range(1, size).forEach(node -> builder.addEdge(node - 1, node));
        BitSet first = new BitSet();
        BitSet last = new BitSet();
        BitSet middle = new BitSet();
        first.set(0);
        last.set(size - 1);
        middle.set(size / 2);
        assertEquals(size, DSeparation.openWalk(builder.build(), first, last, new BitSet()).size());
        assertEquals(List.of(), DSeparation.openWalk(builder.build(), first, last, middle));
        builder.addEdge(size - 2, 1);
        assertFalse(DSeparation.openWalk(Loops.untie(builder.build()), first, last, middle).isEmpty());
    }

    private static boolean isMorallySeparated(Digraph graph, List<BitSet> sides) {
        Set<Integer> kept = new HashSet<>();
        sides.forEach(side -> side.stream().forEach(kept::add));
        Graph<Integer, DefaultEdge> moral = new SimpleGraph<>(DefaultEdge.class);
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (kept.contains(node)) {
                List<Integer> family = IntStream.concat(IntStream.of(node), Arrays.stream(graph.parents(node))).boxed()
                        .toList();
                kept.addAll(family);
                family.forEach(moral::addVertex);
                family.forEach(one -> family.stream().filter(other -> other < one)
                        .forEach(other -> moral.addEdge(one, other)));
            }
        }
        sides.get(2).stream().forEach(moral::removeVertex);
        ConnectivityInspector<Integer, DefaultEdge> parts = new ConnectivityInspector<>(moral);
        return sides.get(0).stream().noneMatch(left -> sides.get(1).stream()
                .anyMatch(right -> parts.pathExists(left, right)));
    }
}
