package org.loom.causal.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Intervention;
import org.loom.causal.internal.graph.DSeparation;
import org.loom.causal.internal.graph.Digraph;
import org.loom.causal.internal.graph.Loops;

/**
 * The ancestral multi-world network of Correa and Bareinboim (2025). A variable has one copy for each set of
 * interventions that reaches it, so worlds share a copy where they agree on its ancestors. All copies share its noise
 * term. A copy that is intervened on is a constant, and is left out.
 *
 * <p>The factual copies keep their numbers, so a question about canon alone needs no new graph.
 */
public final class Amwn {

    /**
     * A node of the network.
     *
     * @param variable its node in the diagram; beyond the diagram's size for an unobserved cause
     * @param context the interventions that reach it
     */
    public record Copy(int variable, Set<Intervention> context) {
    }

    private final Diagram diagram;
    private final boolean confounders;
    private final Digraph factual;
    private final List<Copy> copies = new ArrayList<>();
    private final Map<Copy, Integer> numbers = new HashMap<>();
    private final List<int[]> parents = new ArrayList<>();
    private @Nullable Digraph network;
    private int firstLoop;

    public Amwn(Diagram diagram, boolean confounders) {
        this.diagram = diagram;
        this.confounders = confounders;
        this.factual = diagram.graph(confounders);
    }

    /** Adds the variables as they are in a world, with their ancestors, and gives their nodes in the network. */
    public BitSet add(BitSet variables, List<Intervention> world) {
        if (world.isEmpty()) {
            return (BitSet) variables.clone();
        }
        Surgeries surgeries = new Surgeries(diagram, world);
        Map<Intervention, BitSet> reach = new LinkedHashMap<>();
        world.forEach(given -> reach.put(given, surgeries.descendants(given)));
        int known = copies.size();
        int[] nodes = new int[factual.size()];
        Arrays.setAll(nodes, node -> node);
        surgeries.ancestors(variables).stream().filter(variable -> !surgeries.isConstant(variable))
                .forEach(variable -> nodes[variable] = number(new Copy(variable, world.stream()
                        .filter(given -> reach.get(given).get(variable)).collect(Collectors.toSet()))));
        copies.subList(known, copies.size()).forEach(copy -> parents.add(Arrays.stream(factual.parents(copy.variable()))
                .filter(parent -> !surgeries.isConstant(parent)).map(parent -> nodes[parent]).toArray()));
        network = null;
        BitSet added = new BitSet();
        variables.stream().filter(variable -> !surgeries.isConstant(variable))
                .forEach(variable -> added.set(nodes[variable]));
        return added;
    }

    /** A shortest open walk between nodes that {@link #add} gave, or none if they are d-separated. */
    public List<DSeparation.Visit> openWalk(BitSet left, BitSet right, BitSet given) {
        Digraph graph = network;
        if (graph == null) {
            Digraph tied = copies.isEmpty() ? factual : build();
            firstLoop = tied.size();
            graph = copies.isEmpty() ? diagram.untied(confounders) : Loops.untie(tied);
            network = graph;
        }
        return DSeparation.openWalk(graph, left, right, given);
    }

    /** Nothing for a noise term, or for the node that stands for a loop. */
    public Optional<Copy> copy(int node) {
        int index = node - factual.size();
        return index < 0 ? Optional.of(new Copy(node, Set.of()))
                : index < copies.size() ? Optional.of(copies.get(index)) : Optional.empty();
    }

    /** Whether a node of the last walk stands for a loop. */
    public boolean isLoop(int node) {
        return node >= firstLoop;
    }

    private int number(Copy copy) {
        return copy.context().isEmpty() ? copy.variable() : numbers.computeIfAbsent(copy, unseen -> {
            copies.add(copy);
            return factual.size() + copies.size() - 1;
        });
    }

    /** A noise term with one child opens no path, so only variables with several copies get one. */
    private Digraph build() {
        Digraph.Builder builder = factual.extend();
        copies.forEach(copy -> builder.addNode());
        Map<Integer, Integer> noise = new HashMap<>();
        for (int index = 0; index < copies.size(); index++) {
            int node = factual.size() + index;
            Arrays.stream(parents.get(index)).forEach(parent -> builder.addEdge(parent, node));
            builder.addEdge(noise.computeIfAbsent(copies.get(index).variable(), variable -> {
                int term = builder.addNode();
                builder.addEdge(term, variable);
                return term;
            }), node);
        }
        return builder.build();
    }
}
