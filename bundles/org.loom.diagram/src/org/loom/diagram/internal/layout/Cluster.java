package org.loom.diagram.internal.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;

/**
 * A box and its chips, which move as one. All boxes are relative to the corner of the host's.
 *
 * @param extent holds the host and the chips
 */
record Cluster(DiagramNode host, Box own, Map<String, Box> chips, Box extent) {
    private static final double ARM = 24;
    private static final double STEP = Sizes.CHIP_HEIGHT + 3;

    /** By the id of the host, in the order of the diagram. */
    static Map<String, Cluster> all(Diagram diagram) {
        return all(diagram, diagram.kind() == DiagramKind.SPATIAL);
    }

    /** @param inside whether the chips are listed inside their host, and not beside it */
    static Map<String, Cluster> all(Diagram diagram, boolean inside) {
        ListMultimap<String, DiagramNode> chips = ArrayListMultimap.create();
        diagram.nodes().forEach(node -> Optional.ofNullable(node.host()).ifPresent(host -> chips.put(host, node)));
        Map<String, Cluster> all = new LinkedHashMap<>();
        diagram.hosts().forEach(host -> all.put(host.id(), of(host, chips.get(host.id()), diagram.kind(), inside)));
        return all;
    }

    private static Cluster of(DiagramNode host, List<DiagramNode> chips, DiagramKind kind, boolean inside) {
        Box own = Sizes.of(host, kind);
        Map<String, Box> boxes = new LinkedHashMap<>();
        if (inside) {
            for (DiagramNode chip : chips) {
                Box box = Sizes.of(chip, kind).moved(Sizes.PADDING, own.height() - 3);
                boxes.put(chip.id(), box);
                own = new Box(0, 0, Math.max(own.width(), box.right() + Sizes.PADDING), own.height() + STEP);
            }
            own = new Box(0, 0, own.width(), own.height() + (chips.isEmpty() ? 0 : 2));
        } else {
            for (boolean input : new boolean[] { true, false }) {
                List<DiagramNode> side = chips.stream().filter(chip -> chip.isInput() == input).toList();
                double y = Math.rint((own.height() - side.size() * STEP + 3) / 2);
                for (DiagramNode chip : side) {
                    Box box = Sizes.of(chip, kind);
                    boxes.put(chip.id(), box.moved(input ? -ARM - box.width() : own.width() + ARM, y));
                    y += STEP;
                }
            }
        }
        return new Cluster(host, own, boxes, boxes.values().stream().reduce(own, Box::with));
    }

    /** Adds its boxes, with the corner of the host's at a spot. */
    void place(Spot corner, Map<String, Box> boxes) {
        boxes.put(host.id(), own.moved(corner.x(), corner.y()));
        chips.forEach((id, box) -> boxes.put(id, box.moved(corner.x(), corner.y())));
    }

    /** Whether the line joins an event and one of its chips. */
    static boolean isArm(DiagramEdge edge, Map<String, Cluster> clusters) {
        return !clusters.containsKey(edge.from()) || !clusters.containsKey(edge.to());
    }

    static Route arm(DiagramEdge edge, Box from, Box to) {
        boolean input = from.height() == Sizes.CHIP_HEIGHT;
        Box event = input ? to : from;
        double chip = (input ? from : to).centre().y();
        double root = Math.max(event.y() + Sizes.PADDING, Math.min(event.bottom() - Sizes.PADDING, chip));
        Spot start = new Spot(from.right(), input ? chip : root);
        Spot end = new Spot(to.x(), input ? root : chip);
        return Route.of(edge, root == chip ? List.of(start, end)
                : Curves.bezier(start, start.plus(ARM / 2, 0), end.plus(-ARM, 0), end), null);
    }
}
