package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;

/** The social and the spatial diagram, whose directions mean nothing: ELK places boxes, lines and labels. */
final class NetworkLayout {
    /** The room on a side of a box for each line that meets it. */
    private static final double BERTH = 11;

    private NetworkLayout() {
    }

    static Picture run(Diagram diagram, Map<String, Cluster> clusters) {
        ElkNode graph = Elk.graph(Direction.DOWN);
        Map<String, ElkNode> nodes = new HashMap<>();
        clusters.forEach((id, cluster) -> {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(cluster.own().width(), cluster.own().height());
            nodes.put(id, node);
        });
        // Every line runs from the node declared first, so that the two directions of a pair lie side by side.
        Map<String, Integer> order = new HashMap<>();
        clusters.keySet().forEach(id -> order.put(id, order.size()));
        Predicate<DiagramEdge> turned = line -> diagram.kind() == DiagramKind.SOCIAL
                && order.get(line.from()) > order.get(line.to());
        List<ElkEdge> edges = diagram.edges().stream().map(line -> turned.test(line)
                ? add(line, nodes.get(line.to()), nodes.get(line.from()))
                : add(line, nodes.get(line.from()), nodes.get(line.to()))).toList();
        configure(graph);
        Elk.layOut(graph);

        Map<String, Box> boxes = new HashMap<>();
        clusters.forEach((id, cluster) -> cluster.place(
                new Spot(Math.rint(nodes.get(id).getX()), Math.rint(nodes.get(id).getY())), boxes));
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            DiagramEdge line = diagram.edges().get(i);
            List<Spot> corners = Elk.corners(edges.get(i));
            if (turned.test(line)) {
                Collections.reverse(corners);
            }
            routes.add(Route.of(line, Curves.rounded(corners),
                    line.notes().isEmpty() ? null : box(edges.get(i).getLabels().get(0))));
        }
        return new Picture(diagram, boxes, routes, List.of());
    }

    private static Box box(ElkLabel label) {
        return new Box(label.getX(), label.getY(), label.getWidth(), label.getHeight());
    }

    /** Widens the boxes that many lines meet. */
    static Map<String, Cluster> widened(Diagram diagram, Map<String, Cluster> clusters) {
        Map<String, Long> lines = diagram.edges().stream().flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        Map<String, Cluster> wide = new LinkedHashMap<>();
        clusters.forEach((id, cluster) -> {
            Box own = cluster.own().with(new Box(0, 0, BERTH * (lines.getOrDefault(id, 0L) + 1), 0));
            wide.put(id, new Cluster(cluster.host(), own, cluster.chips(), own));
        });
        return wide;
    }

    private static ElkEdge add(DiagramEdge line, ElkNode from, ElkNode to) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
        // What is connected comes first, and what stands alone below it.
        from.setProperty(LayeredOptions.PRIORITY, 1);
        if (!line.notes().isEmpty()) {
            ElkLabel label = ElkGraphUtil.createLabel(line.notes().get(0).text(), edge);
            Box size = Sizes.label(line);
            label.setDimensions(size.width(), size.height());
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
        }
        return edge;
    }

    private static void configure(ElkNode graph) {
        if (!Elk.isLarge(graph)) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        }
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 32.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 36.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
    }
}
