package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramNode;

/**
 * One row for each event, in the order of the telling, and one column for each time at which something happens. A
 * story told in order is a diagonal. Columns are evenly spaced, because a story can leap from minutes to years.
 */
final class TimelineLayout {
    private static final double ROW = 24;
    private static final double WIDTH = 620;
    private static final double WIDEST_COLUMN = 60;
    private static final double NARROWEST_COLUMN = 4;
    private static final double AXIS = 44;

    private TimelineLayout() {
    }

    static Picture run(Diagram diagram) {
        List<Long> times = diagram.nodes().stream().map(node -> timing(node).time()).distinct().sorted().toList();
        double column = Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, Math.floor(WIDTH / times.size())));
        List<DiagramNode> told = diagram.nodes().stream().sorted(Comparator
                .comparingLong((DiagramNode node) -> timing(node).told()).thenComparing(node -> node.state().dashed())
                .thenComparingInt(node -> node.origin().offset())).toList();
        Map<String, Box> boxes = new HashMap<>();
        List<Guide> guides = new ArrayList<>();
        for (DiagramNode node : told) {
            Box box = Sizes.of(node, DiagramKind.TIMELINE)
                    .moved(Collections.binarySearch(times, timing(node).time()) * column, boxes.size() * ROW);
            boxes.put(node.id(), box);
            double y = box.centre().y();
            guides.add(new Guide(node.state().dashed() ? "" : Long.toString(timing(node).told()),
                    new Spot(-AXIS, y + 3), new Spot(-AXIS / 3, y), new Spot(box.x(), y)));
        }
        double free = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < times.size(); i++) {
            String text = times.get(i).toString();
            double x = i * column + Sizes.DOT_ROOM / 2;
            double half = Type.CAPTION.width(text) / 2;
            if (x - half >= free) {
                guides.add(new Guide(text, new Spot(x - half, -14), new Spot(x, -9), new Spot(x, told.size() * ROW)));
                free = x + half + Sizes.PADDING;
            }
        }
        if (!told.isEmpty()) {
            guides.add(heading("told \u2193", new Spot(-AXIS, -14)));
            guides.add(heading("happens at time \u2192", new Spot(0, -30)));
        }
        return new Picture(diagram, boxes, diagram.edges().stream().map(edge -> Route.of(edge,
                way(dot(boxes.get(edge.from())), dot(boxes.get(edge.to()))), null)).toList(), guides);
    }

    /** A leap in time runs between two rows, where it crosses no label. */
    private static List<Spot> way(Spot from, Spot to) {
        double between = to.y() - ROW / 2;
        return Math.abs(to.x() - from.x()) <= ROW && to.y() - from.y() <= ROW ? List.of(from, to)
                : Curves.rounded(List.of(from, new Spot(from.x(), between), new Spot(to.x(), between), to));
    }

    private static Guide heading(String text, Spot at) {
        return new Guide(text, at, at, at);
    }

    private static Spot dot(Box box) {
        return new Spot(box.x() + Sizes.DOT_ROOM / 2, box.centre().y());
    }

    private static DiagramNode.Timing timing(DiagramNode node) {
        return Objects.requireNonNull(node.timing());
    }
}
