package org.loom.diagram.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramEdge;

/** Joins boxes that an author has placed with the flattest arc that misses other boxes, labels and its own twins. */
final class Bows {
    private static final double BEND = 36;
    private static final int TRIES = 13;
    private static final double LOOP = 34;

    private record Arc(Set<String> ends, int bend) {
    }

    private final Obstacles boxes;
    private final Obstacles labels = new Obstacles();
    private final Set<Arc> used = new HashSet<>();

    Bows(Obstacles boxes) {
        this.boxes = boxes;
    }

    static Route loop(DiagramEdge edge, Box box) {
        Spot start = new Spot(box.right() - LOOP, box.y());
        Spot end = start.plus(LOOP / 2, 0);
        List<Spot> points = Curves.bezier(start, start.plus(-LOOP / 2, -LOOP), end.plus(LOOP / 2, -LOOP), end);
        return Route.labelled(edge, points, Curves.length(points) / 2);
    }

    Route route(DiagramEdge edge, Box from, Box to) {
        if (edge.from().equals(edge.to())) {
            return loop(edge, from);
        }
        Set<String> ends = Set.of(edge.from(), edge.to());
        int side = edge.from().compareTo(edge.to()) < 0 ? 1 : -1;
        int best = 0;
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < TRIES && fewest > 0; i++) {
            int bend = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
            long clashes = clashes(arc(edge, from, to, bend)) + (used.contains(new Arc(ends, bend * side)) ? TRIES : 0);
            if (clashes < fewest) {
                best = bend;
                fewest = clashes;
            }
        }
        used.add(new Arc(ends, best * side));
        Route route = arc(edge, from, to, best);
        Optional.<Box>ofNullable(route.label()).ifPresent(labels::add);
        return route;
    }

    private long clashes(Route route) {
        Box label = route.label();
        return boxes.crossedBy(route.points()) + labels.crossedBy(route.points()) + (label == null ? 0
                : 2 * Stream.concat(boxes.overlapping(label), labels.overlapping(label)).distinct().count());
    }

    private static Route arc(DiagramEdge edge, Box from, Box to, int bend) {
        Spot a = from.centre();
        Spot b = to.centre();
        double scale = bend * BEND / Math.max(1, a.distance(b));
        Spot apex = a.toward(b, 0.5).plus((b.y() - a.y()) * scale, (a.x() - b.x()) * scale);
        Spot start = rim(from, apex);
        Spot end = rim(to, apex);
        List<Spot> points = Curves.bezier(start, start.toward(apex, 2.0 / 3), end.toward(apex, 2.0 / 3), end);
        return Route.labelled(edge, points, Curves.length(points) / 2);
    }

    /** Where the line from the centre of a box toward a spot leaves it. */
    private static Spot rim(Box box, Spot toward) {
        Spot centre = box.centre();
        double reach = Math.max(Math.abs(toward.x() - centre.x()) / box.width(),
                Math.abs(toward.y() - centre.y()) / box.height());
        return reach == 0 ? centre : centre.toward(toward, 0.5 / reach);
    }
}
