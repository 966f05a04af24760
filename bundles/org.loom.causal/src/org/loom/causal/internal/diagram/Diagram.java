package org.loom.causal.internal.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import org.loom.causal.Slot;
import org.loom.causal.internal.graph.Digraph;
import org.loom.causal.internal.graph.Loops;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * A story's causal diagram, unrolled in time. The first nodes are the events, in the order that they happen. A cycle
 * is left only where a change is dated before the event that brings it, and that event depends on the change.
 */
public final class Diagram {
    private final Story story;
    private final Digraph graph;
    private final List<Variable> variables;
    private final ListMultimap<Slot, Integer> versions;
    private final ListMultimap<String, Slot> slots;
    private final Map<Slot, Integer> cuts;
    private final Supplier<Digraph> untied;
    private final Supplier<Digraph> confounded = Suppliers.memoize(this::confound);
    private final Supplier<Digraph> confoundedUntied = Suppliers.memoize(() -> Loops.untie(confounded.get()));

    Diagram(Story story, Digraph graph, List<Variable> variables, ListMultimap<Slot, Integer> versions,
            ListMultimap<String, Slot> slots, Map<Slot, Integer> cuts) {
        this.story = story;
        this.graph = graph;
        this.variables = variables;
        this.versions = versions;
        this.slots = slots;
        this.cuts = cuts;
        untied = Suppliers.memoize(() -> Loops.untie(graph));
    }

    public Story story() {
        return story;
    }

    public Digraph graph() {
        return graph;
    }

    public Variable variable(int node) {
        return variables.get(node);
    }

    /** Every slot of a node of the story that has a variable. */
    public List<Slot> slotsOf(String id) {
        return Collections.unmodifiableList(slots.get(id));
    }

    /** The variables of a slot, from the first to the last. */
    public List<Integer> versions(Slot slot) {
        return Collections.unmodifiableList(versions.get(slot));
    }

    /** The variable that holds the slot's value at a moment. */
    public int at(Slot slot, Moment moment) {
        return inForce(versions.get(slot), variables, moment);
    }

    static int inForce(List<Integer> versions, List<Variable> variables, Moment moment) {
        int found = Collections.binarySearch(versions, -1,
                (version, key) -> variables.get(version).moment().compareTo(moment) <= 0 ? -1 : 1);
        return versions.get(Math.max(0, -found - 2));
    }

    /** The variables of a slot that an intervention on it sets. */
    BitSet pinned(Slot slot) {
        BitSet nodes = new BitSet();
        versions.get(slot).stream().filter(node -> node >= cuts.getOrDefault(slot, 0)).forEach(nodes::set);
        return nodes;
    }

    /** With confounders, the nodes beyond the variables are unobserved. */
    Digraph graph(boolean confounders) {
        return confounders ? confounded.get() : graph;
    }

    /** The same with no cycle. */
    Digraph untied(boolean confounders) {
        return (confounders ? confoundedUntied : untied).get();
    }

    /** One unobserved cause of all the children of a node separates exactly what one for each pair of them would. */
    private Digraph confound() {
        Digraph.Builder builder = graph.extend();
        for (int node = 0; node < graph.size(); node++) {
            int[] siblings = graph.children(node);
            if (siblings.length > 1) {
                int hidden = builder.addNode();
                Arrays.stream(siblings).forEach(sibling -> builder.addEdge(hidden, sibling));
            }
        }
        return builder.build();
    }
}
