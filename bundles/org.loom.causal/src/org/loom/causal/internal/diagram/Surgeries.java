package org.loom.causal.internal.diagram;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.facts.NodeKind;
import org.loom.story.Story;

/** What some interventions, made together, do to a diagram. */
public final class Surgeries {
    private final Diagram diagram;
    private final Map<Intervention, BitSet> touched = new LinkedHashMap<>();
    private final BitSet constants = new BitSet();

    public Surgeries(Diagram diagram, List<Intervention> interventions) {
        this.diagram = diagram;
        Map<String, Long> moves = interventions.stream().map(Intervention::slot)
                .filter(slot -> isPosition(slot, diagram.story()))
                .collect(Collectors.groupingBy(Slot::node, Collectors.counting()));
        for (Intervention given : interventions) {
            BitSet nodes = new BitSet();
            slots(given, diagram.story()).forEach(slot -> nodes.or(diagram.pinned(slot)));
            touched.put(given, nodes);
            if (isTotal(given) && moves.getOrDefault(given.slot().node(), 0L) < 2) {
                constants.or(diagram.pinned(given.slot()));
            }
        }
    }

    static boolean isPosition(Slot slot, Story story) {
        return story.is(slot.node(), NodeKind.OBJECT) && slot.aspect() != Slot.Aspect.PROPERTIES;
    }

    /** An object's place and its owner change together. */
    static List<Slot> slots(Intervention given, Story story) {
        String id = given.slot().node();
        return isPosition(given.slot(), story)
                ? List.of(Slot.of(id, Slot.Aspect.LOCATION), Slot.of(id, Slot.Aspect.OWNER)) : List.of(given.slot());
    }

    /** An attempt still has its needs, and one belief leaves room for others of the same target. */
    private static boolean isTotal(Intervention given) {
        return !(given instanceof Intervention.Attempt)
                && !(given instanceof Intervention.SetBelief belief && belief.text() != null);
    }

    /** Whether the variable is cut off from its parents. */
    public boolean isConstant(int node) {
        return constants.get(node);
    }

    /** Whether the intervention sets one of the variables. */
    public boolean touches(Intervention given, BitSet nodes) {
        return touched.get(given).intersects(nodes);
    }

    /** The variables that the intervention sets, and those that it reaches past no other that is set. */
    public BitSet descendants(Intervention given) {
        BitSet own = touched.get(given);
        BitSet reached = diagram.graph().descendants(own, node -> own.get(node) || !constants.get(node));
        reached.andNot(constants);
        reached.or(own);
        return reached;
    }

    /** The variables, and those that reach them past none that is set. */
    public BitSet ancestors(BitSet nodes) {
        return diagram.graph().ancestors(nodes, node -> !constants.get(node));
    }
}
