package org.loom.diagram.internal.content;

import java.util.List;

import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;

/**
 * All that one diagram shows. Events stand in the order that they happen.
 *
 * @param subtitle the kind of diagram, its time and its focus, in words
 */
public record Diagram(DiagramQuery query, String title, String subtitle, List<DiagramNode> nodes,
        List<DiagramEdge> edges) {
    public Diagram {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    public DiagramKind kind() {
        return query.kind();
    }

    /** The boxes that are not chips. */
    public List<DiagramNode> hosts() {
        return nodes.stream().filter(node -> !node.isChip()).toList();
    }
}
