package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.layout.Straightener.Slot;

/** Time runs down the page in {@link Rows}. ELK orders each row, and finds a lane for every line that passes it. */
final class CausalLayout {
    static final double GAP = 40;
    private static final double AXIS = 72;

    private final Diagram diagram;
    private final Map<String, Cluster> clusters;
    private final List<DiagramEdge> lines;
    private final List<List<Cluster>> rows;
    private final Map<String, Integer> rowOf = new HashMap<>();
    private final Map<String, ElkNode> nodes = new HashMap<>();
    private final Map<String, Slot> slots = new HashMap<>();
    private final Straightener straightener = new Straightener();
    private final double[] tops;
    private final double[] heights;

    CausalLayout(Diagram diagram, Map<String, Cluster> clusters) {
        this.diagram = diagram;
        this.clusters = clusters;
        lines = diagram.edges().stream()
                .filter(edge -> !Cluster.isArm(edge, clusters) && !edge.from().equals(edge.to())).toList();
        rows = Rows.of(clusters, lines);
        tops = new double[rows.size() + 1];
        heights = new double[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            for (Cluster cluster : rows.get(i)) {
                rowOf.put(cluster.host().id(), i);
                heights[i] = Math.max(heights[i], cluster.extent().height());
            }
            tops[i + 1] = tops[i] + heights[i] + GAP;
        }
    }

    Picture run() {
        ElkNode graph = Elk.graph(Direction.DOWN);
        clusters.values().forEach(cluster -> add(cluster, graph));
        List<ElkEdge> edges = lines.stream().map(line -> ElkGraphUtil.createSimpleEdge(
                port(upper(line), PortSide.SOUTH), port(lower(line), PortSide.NORTH))).toList();
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
        graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        Elk.layOut(graph);

        clusters.forEach((id, cluster) -> {
            double left = cluster.own().centre().x() - cluster.extent().x();
            slots.put(id, straightener.box(rowOf.get(id), nodes.get(id).getX() + left, left,
                    cluster.extent().width() - left));
        });
        List<List<Slot>> chains = IntStream.range(0, lines.size())
                .mapToObj(i -> chain(lines.get(i), Elk.corners(edges.get(i)))).toList();
        double width = straightener.run();

        Map<String, Box> boxes = new HashMap<>();
        clusters.forEach((id, cluster) -> cluster.place(
                new Spot(Math.rint(slots.get(id).x() - cluster.own().width() / 2),
                        Math.rint(tops[rowOf.get(id)] + (heights[rowOf.get(id)] - cluster.own().height()) / 2)),
                boxes));
        Fans fans = new Fans(boxes);
        for (int i = 0; i < lines.size(); i++) {
            DiagramEdge line = lines.get(i);
            fans.add(line, upper(line), lower(line), way(rowOf.get(upper(line)), chains.get(i)));
        }
        List<Route> routes = new ArrayList<>(fans.routes());
        diagram.edges().stream().filter(edge -> Cluster.isArm(edge, clusters) || edge.from().equals(edge.to()))
                .forEach(edge -> routes.add(edge.from().equals(edge.to()) ? Bows.loop(edge, boxes.get(edge.from()))
                        : Cluster.arm(edge, boxes.get(edge.from()), boxes.get(edge.to()))));
        return new Picture(diagram, boxes, routes, guides(width));
    }

    private String upper(DiagramEdge line) {
        return rowOf.get(line.from()) < rowOf.get(line.to()) ? line.from() : line.to();
    }

    private String lower(DiagramEdge line) {
        return upper(line).equals(line.from()) ? line.to() : line.from();
    }

    private void add(Cluster cluster, ElkNode graph) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        int row = rowOf.get(cluster.host().id());
        node.setDimensions(cluster.extent().width(), heights[row]);
        node.setLocation(0, tops[row]);
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        nodes.put(cluster.host().id(), node);
    }

    /** At the middle of the host. Each line has its own, because ELK merges the lines of one port. */
    private ElkPort port(String id, PortSide side) {
        ElkPort port = ElkGraphUtil.createPort(nodes.get(id));
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(clusters.get(id).own().centre().x() - clusters.get(id).extent().x(),
                side == PortSide.NORTH ? 0 : heights[rowOf.get(id)]);
        return port;
    }

    /** The upper box, the lane that ELK gave the line in each row between, and the lower box. */
    private List<Slot> chain(DiagramEdge line, List<Spot> corners) {
        List<Slot> chain = new ArrayList<>(List.of(slots.get(upper(line))));
        int corner = 0;
        for (int row = rowOf.get(upper(line)) + 1; row < rowOf.get(lower(line)); row++) {
            double middle = nodes.get(rows.get(row).get(0).host().id()).getY() + heights[row] / 2;
            while (corner < corners.size() - 1 && corners.get(corner).y() < middle) {
                corner++;
            }
            chain.add(straightener.lane(row, corners.get(corner).x()));
        }
        chain.add(slots.get(lower(line)));
        straightener.line(chain);
        return chain;
    }

    /** From the foot of the first row, through the head and the foot of each one between, to the head of the last. */
    private List<Spot> way(int first, List<Slot> chain) {
        List<Spot> way = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            way.add(new Spot(chain.get(i).x(), tops[first + i]));
            way.add(new Spot(chain.get(i).x(), tops[first + i] + heights[first + i]));
        }
        return way.subList(1, way.size() - 1);
    }

    private List<Guide> guides(double width) {
        return IntStream.range(0, rows.size()).filter(row -> !Rows.times(rows.get(row)).isEmpty())
                .mapToObj(row -> new Guide(Rows.times(rows.get(row)), new Spot(-AXIS, tops[row] + heights[row] / 2 + 3),
                        new Spot(-AXIS, tops[row] - GAP / 2), new Spot(width, tops[row] - GAP / 2))).toList();
    }
}
