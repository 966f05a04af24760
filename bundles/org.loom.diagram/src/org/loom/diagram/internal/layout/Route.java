package org.loom.diagram.internal.layout;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramEdge;

/**
 * The way that a line takes.
 *
 * @param points from its source to its target; curves are already broken into short segments
 * @param label where its notes stand, if it has any
 * @param bounds holds the points and the label
 */
public record Route(DiagramEdge edge, List<Spot> points, @Nullable Box label, Box bounds) {
    static Route of(DiagramEdge edge, List<Spot> points, @Nullable Box label) {
        Box line = Box.around(points).grown(1);
        return new Route(edge, List.copyOf(points), label, label == null ? line : line.with(label));
    }

    /** With the label on the line, this far before its end. */
    static Route labelled(DiagramEdge edge, List<Spot> points, double beforeEnd) {
        return of(edge, points,
                edge.notes().isEmpty() ? null : Sizes.label(edge).centredOn(Curves.beforeEnd(points, beforeEnd)));
    }

    public Spot start() {
        return points.get(0);
    }

    public Spot end() {
        return points.get(points.size() - 1);
    }

    /** Whether the spot is on the label, or within reach of the line. */
    public boolean touches(Spot spot, double reach) {
        Box notes = label;
        return bounds.grown(reach).contains(spot) && (notes != null && notes.contains(spot)
                || IntStream.range(1, points.size())
                        .anyMatch(i -> Curves.distance(spot, points.get(i - 1), points.get(i)) <= reach));
    }
}
