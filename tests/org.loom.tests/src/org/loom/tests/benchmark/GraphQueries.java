package org.loom.tests.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

import com.google.gson.Gson;
import org.loom.api.World;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.diagram.Diagrams;
import org.loom.causal.internal.graph.DSeparation;
import org.loom.causal.internal.graph.Digraph;

/** Seeded questions of ancestry and d-separation on a world's causal diagram, and our answers to them. */
final class GraphQueries {
    static final int COUNT = 40;

    /** Whether two events are d-separated by some nodes. */
    private record Question(int left, int right, int[] given) {
    }

    private final Digraph graph;
    private final List<Question> questions = new ArrayList<>();

    /** Every other question gives all parents of the later event, which separates it; the rest give three events. */
    GraphQueries(World world) {
        graph = Diagrams.of(world.subject()).written(WhatIfQuery.of()).graph();
        int events = world.story().events().size();
        Random random = new Random(1);
        while (questions.size() < COUNT) {
            int right = 1 + random.nextInt(events - 1);
            int left = random.nextInt(right);
            int[] given = questions.size() % 2 == 0 ? graph.parents(right) : random.ints(3, 0, events).toArray();
            if (Arrays.stream(given).noneMatch(node -> node == left || node == right)) {
                questions.add(new Question(left, right, given));
            }
        }
    }

    /** How many ancestors the later event of each question has. */
    List<Integer> ancestors() {
        return questions.stream().map(each -> graph.ancestors(nodes(each.right()), node -> true).cardinality() - 1)
                .toList();
    }

    List<Boolean> separations() {
        return questions.stream().map(each -> DSeparation
                .openWalk(graph, nodes(each.left()), nodes(each.right()), nodes(each.given())).isEmpty()).toList();
    }

    /** Each node's parents, and the questions. */
    String json() {
        return new Gson().toJson(Map.of("parents", IntStream.range(0, graph.size()).mapToObj(graph::parents).toList(),
                "questions",
                questions.stream().map(each -> List.of(each.left(), each.right(), each.given())).toList()));
    }

    String describe() {
        return String.format(Locale.ROOT, "%,d nodes and %,d edges; %d of %d questions separated", graph.size(),
                IntStream.range(0, graph.size()).map(node -> graph.parents(node).length).sum(),
                Collections.frequency(separations(), true), COUNT);
    }

    private static BitSet nodes(int... numbers) {
        BitSet nodes = new BitSet();
        Arrays.stream(numbers).forEach(nodes::set);
        return nodes;
    }
}
