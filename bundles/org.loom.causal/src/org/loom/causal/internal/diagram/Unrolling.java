package org.loom.causal.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Slot;
import org.loom.causal.internal.graph.Digraph;
import org.loom.facts.NodeKind;
import org.loom.story.Moment;
import org.loom.story.Story;

/** A diagram under construction. It moves through a plan, and gives a slot a new variable for each change. */
final class Unrolling {

    /** An edge from a variable that may not be there yet. */
    private record Ahead(Slot slot, Moment moment, int child) {
    }

    private final Story story;
    private final Digraph.Builder graph = new Digraph.Builder(0);
    private final List<Variable> variables = new ArrayList<>();
    private final ListMultimap<Slot, Integer> versions = ArrayListMultimap.create();
    private final ListMultimap<String, Slot> slots = ArrayListMultimap.create();
    private final Map<Slot, Integer> cuts = new HashMap<>();
    private final List<Ahead> ahead = new ArrayList<>();
    private Moment moment = Moment.START;
    private int step;

    Unrolling(Story story) {
        this.story = story;
        story.events().forEach(event -> add(new Variable(occurrence(event.id()), story.chronology().after(event), 0)));
    }

    static Slot occurrence(String event) {
        return Slot.of(event, Slot.Aspect.OCCURRENCE);
    }

    /** The occurrence of a trigger or a source, if it is an event at all. */
    List<Slot> ifEvent(@Nullable String id) {
        return id != null && story.is(id, NodeKind.EVENT) ? List.of(occurrence(id)) : List.of();
    }

    void moveTo(Moment next, int stepsTaken) {
        moment = next;
        step = stepsTaken;
    }

    List<Slot> slotsOf(String id) {
        return List.copyOf(slots.get(id));
    }

    /** The slot's variable by now. Its first one is made on demand. */
    int current(Slot slot) {
        List<Integer> known = versions.get(slot);
        return known.isEmpty() ? add(new Variable(slot, Moment.START, 0)) : known.get(known.size() - 1);
    }

    /** Gives a variable all its parents, as they are by now. */
    void read(int child, Collection<Slot> parents) {
        parents.stream().mapToInt(this::current).distinct().forEach(parent -> graph.addEdge(parent, child));
    }

    void readLater(int child, Slot slot, Moment then) {
        current(slot);
        ahead.add(new Ahead(slot, then, child));
    }

    /** A new variable, which depends on the slot's previous value too. */
    int change(Slot slot, Collection<Slot> parents) {
        return replace(slot, Stream.concat(Stream.of(slot), parents.stream()).toList());
    }

    /** A new variable that depends on these parents alone. */
    int replace(Slot slot, Collection<Slot> parents) {
        int[] before = parents.stream().mapToInt(this::current).distinct().toArray();
        int node = add(new Variable(slot, moment, step));
        Arrays.stream(before).forEach(parent -> graph.addEdge(parent, node));
        return node;
    }

    /** Marks where an intervention takes hold of the slot. */
    void cut(Slot slot, Collection<Slot> parents) {
        cuts.put(slot, change(slot, parents));
    }

    Diagram finish() {
        ahead.stream().map(edge -> List.of(Diagram.inForce(versions.get(edge.slot()), variables, edge.moment()),
                edge.child())).distinct().forEach(edge -> graph.addEdge(edge.get(0), edge.get(1)));
        return new Diagram(story, graph.build(), variables, versions, slots, cuts);
    }

    private int add(Variable variable) {
        if (!versions.containsKey(variable.slot())) {
            slots.put(variable.slot().node(), variable.slot());
        }
        versions.put(variable.slot(), variables.size());
        variables.add(variable);
        return graph.addNode();
    }
}
