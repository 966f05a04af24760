package org.loom.diagram.internal.layout;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.content.DiagramNode;

/**
 * A diagram, laid out.
 *
 * @param boxes by the id of their node
 */
public record Picture(Diagram diagram, Map<String, Box> boxes, List<Route> routes, List<Guide> guides) {
    public Box box(String id) {
        return Objects.requireNonNull(boxes.get(id), id);
    }

    public Box bounds() {
        return Box.union(Stream.of(boxes.values().stream(), routes.stream().map(Route::bounds),
                guides.stream().map(Guide::bounds)).flatMap(all -> all).toList());
    }

    /** Where each node stands that an author can place. */
    public Map<String, Spot> positions() {
        return diagram.hosts().stream().collect(Collectors.toMap(DiagramNode::id,
                node -> new Spot(Math.rint(box(node.id()).x()), Math.rint(box(node.id()).y()))));
    }

    /** The topmost box at a spot. */
    public Optional<DiagramNode> nodeAt(Spot spot) {
        return diagram.nodes().stream().filter(node -> box(node.id()).contains(spot)).reduce((under, over) -> over);
    }

    public Optional<Route> routeAt(Spot spot, double reach) {
        return routes.stream().filter(route -> route.edge().connection() != null && route.touches(spot, reach))
                .reduce((under, over) -> over);
    }
}
