package org.loom.diagram.internal.layout;

import java.util.Map;

import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;

/** Lays a diagram out. The same diagram and positions always give the same picture. */
public final class Layouts {
    private Layouts() {
    }

    /** @param positions what the author has set. A focused diagram ignores them, and closes up */
    public static Picture of(Diagram diagram, Map<String, Spot> positions) {
        return placed(automatic(diagram), positions);
    }

    public static Picture automatic(Diagram diagram) {
        return switch (diagram.kind()) {
            case CAUSAL -> new CausalLayout(diagram, clusters(diagram)).run();
            case SOCIAL, SPATIAL -> NetworkLayout.run(diagram, clusters(diagram));
            case TIMELINE -> TimelineLayout.run(diagram);
        };
    }

    /** Moves the nodes of an automatic picture to where the author wants them. */
    public static Picture placed(Picture automatic, Map<String, Spot> positions) {
        Diagram diagram = automatic.diagram();
        return positions.isEmpty() || !isPlaceable(diagram.query()) ? automatic
                : new Placement(automatic, clusters(diagram)).run(positions);
    }

    /** The same, for an editor that lists an event's needs and consequences inside its box. */
    public static Picture listed(Diagram diagram, Map<String, Spot> positions) {
        if (diagram.kind() != DiagramKind.CAUSAL) {
            return of(diagram, positions);
        }
        Map<String, Cluster> clusters = Cluster.all(diagram, true);
        Diagram armless = new Diagram(diagram.query(), diagram.title(), diagram.subtitle(), diagram.nodes(),
                diagram.edges().stream().filter(edge -> !Cluster.isArm(edge, clusters)).toList());
        Picture automatic = new CausalLayout(armless, clusters).run();
        return positions.isEmpty() ? automatic : new Placement(automatic, clusters).run(positions);
    }

    public static boolean isPlaceable(DiagramQuery query) {
        return query.kind().isPlaceable() && query.focus().isEmpty();
    }

    private static Map<String, Cluster> clusters(Diagram diagram) {
        Map<String, Cluster> clusters = Cluster.all(diagram);
        return diagram.kind() == DiagramKind.CAUSAL ? clusters : NetworkLayout.widened(diagram, clusters);
    }
}
