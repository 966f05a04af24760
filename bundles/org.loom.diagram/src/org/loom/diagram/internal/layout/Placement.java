package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;

/**
 * Puts each node where the author wants it, and a new one in the free space nearest to its neighbours. A line keeps
 * the route that ELK gave it for as long as that still fits.
 */
final class Placement {
    private static final double MARGIN = 12;

    private final Picture automatic;
    private final Diagram diagram;
    private final Map<String, Cluster> clusters;
    private final Map<String, Box> boxes = new HashMap<>();
    private final Obstacles taken = new Obstacles();

    Placement(Picture automatic, Map<String, Cluster> clusters) {
        this.automatic = automatic;
        this.diagram = automatic.diagram();
        this.clusters = clusters;
    }

    Picture run(Map<String, Spot> positions) {
        Map<String, Spot> known = withHeirs(positions);
        clusters.values().stream().filter(cluster -> known.containsKey(cluster.host().id()))
                .forEach(cluster -> put(cluster, known.get(cluster.host().id())));
        ListMultimap<String, String> neighbours = ArrayListMultimap.create();
        diagram.edges().stream().filter(edge -> !Cluster.isArm(edge, clusters)).forEach(edge -> {
            neighbours.put(edge.to(), edge.from());
            neighbours.put(edge.from(), edge.to());
        });
        String previous = null;
        for (Cluster cluster : clusters.values()) {
            String id = cluster.host().id();
            if (!boxes.containsKey(id)) {
                String guide = neighbours.get(id).stream().filter(boxes::containsKey).findFirst().orElse(previous);
                Spot shift = guide == null ? new Spot(0, 0) : shift(guide);
                put(cluster, free(cluster, automatic.box(id).corner().plus(shift.x(), shift.y())));
            }
            previous = id;
        }
        boolean unmoved = clusters.keySet().stream().allMatch(id -> shift(id).distance(new Spot(0, 0)) < 1);
        return unmoved ? automatic : new Picture(diagram, boxes, routes(), List.of());
    }

    /**
     * A rename in the text leaves a position with no node, and a node with no position. When there are as many of the
     * one as of the other, they are paired from the top down.
     */
    private Map<String, Spot> withHeirs(Map<String, Spot> positions) {
        Comparator<Spot> downward = Comparator.comparingDouble(Spot::y).thenComparingDouble(Spot::x);
        List<Spot> left = positions.keySet().stream()
                .filter(id -> !clusters.containsKey(id) && !id.equals(DiagramNode.NOWHERE)).map(positions::get)
                .sorted(downward).toList();
        List<String> heirs = clusters.keySet().stream()
                .filter(id -> !positions.containsKey(id) && !id.equals(DiagramNode.NOWHERE))
                .sorted(Comparator.comparing(id -> automatic.box(id).corner(), downward)).toList();
        Map<String, Spot> known = new HashMap<>(positions);
        if (left.size() == heirs.size()) {
            IntStream.range(0, left.size()).forEach(i -> known.put(heirs.get(i), left.get(i)));
        }
        return known;
    }

    private void put(Cluster cluster, Spot corner) {
        cluster.place(corner, boxes);
        taken.add(cluster.extent().moved(corner.x(), corner.y()));
    }

    private Spot shift(String id) {
        return boxes.get(id).corner().plus(-automatic.box(id).x(), -automatic.box(id).y());
    }

    /** The first free corner from the wanted one rightward, which in the causal diagram keeps its time. */
    private Spot free(Cluster cluster, Spot wanted) {
        Spot corner = wanted;
        while (true) {
            OptionalDouble blocked = taken.overlapping(cluster.extent().moved(corner.x(), corner.y()).grown(MARGIN))
                    .mapToDouble(Box::right).max();
            if (blocked.isEmpty()) {
                return corner;
            }
            corner = new Spot(blocked.getAsDouble() + 2 * MARGIN - cluster.extent().x(), corner.y());
        }
    }

    private List<Route> routes() {
        Obstacles solid = new Obstacles();
        boxes.values().forEach(box -> solid.add(box.grown(-2)));
        Fans fans = new Fans(boxes);
        Lanes lanes = new Lanes(solid, taken);
        Bows bows = new Bows(solid);
        List<Route> routes = new ArrayList<>();
        for (Route old : automatic.routes()) {
            DiagramEdge edge = old.edge();
            Box from = boxes.get(edge.from());
            Box to = boxes.get(edge.to());
            if (Cluster.isArm(edge, clusters)) {
                routes.add(Cluster.arm(edge, from, to));
            } else {
                Optional<Route> kept = carried(old).filter(route -> solid.crossedBy(route.points()) == 0);
                if (kept.isPresent()) {
                    routes.add(kept.get());
                } else if (diagram.kind() == DiagramKind.CAUSAL && to.y() - from.bottom() >= 2 * MARGIN) {
                    fans.add(edge, edge.from(), edge.to(), lanes.between(from, to));
                } else {
                    routes.add(bows.route(edge, from, to));
                }
            }
        }
        routes.addAll(fans.routes());
        return routes;
    }

    /** The old route, moved along, if both of its ends have moved alike. */
    private Optional<Route> carried(Route old) {
        Spot shift = shift(old.edge().from());
        Box label = old.label();
        return shift.distance(shift(old.edge().to())) >= 1 ? Optional.empty() : Optional.of(Route.of(old.edge(),
                old.points().stream().map(point -> point.plus(shift.x(), shift.y())).toList(),
                label == null ? null : label.moved(shift.x(), shift.y())));
    }
}
