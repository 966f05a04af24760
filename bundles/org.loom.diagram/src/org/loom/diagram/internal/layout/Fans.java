package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramEdge;

/** Spreads the lines that leave the foot of a box, or reach its head, so that each has a place of its own. */
final class Fans {
    private static final double SPREAD = 26;
    private static final double LABEL_BEFORE_END = 22;
    private static final double STRAIGHT_END = 6;

    private record Line(DiagramEdge edge, String upper, String lower, List<Spot> way) {
    }

    private final Map<String, Box> boxes;
    private final List<Line> lines = new ArrayList<>();

    Fans(Map<String, Box> boxes) {
        this.boxes = boxes;
    }

    /** @param way at least two spots; the first is below the upper box, and the last is above the lower one */
    void add(DiagramEdge edge, String upper, String lower, List<Spot> way) {
        lines.add(new Line(edge, upper, lower, way));
    }

    List<Route> routes() {
        double[] feet = spread(Line::upper, way -> way.get(1).x());
        double[] heads = spread(Line::lower, way -> way.get(way.size() - 2).x());
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            List<Spot> way = new ArrayList<>(line.way());
            way.set(0, new Spot(feet[i], way.get(0).y()));
            way.set(way.size() - 1, new Spot(heads[i], way.get(way.size() - 1).y() - STRAIGHT_END));
            way.add(0, new Spot(feet[i], boxes.get(line.upper()).bottom()));
            way.add(new Spot(heads[i], boxes.get(line.lower()).y()));
            List<Spot> points = new ArrayList<>(Curves.downward(way));
            if (!line.upper().equals(line.edge().from())) {
                Collections.reverse(points);
            }
            routes.add(Route.labelled(line.edge(), points, LABEL_BEFORE_END));
        }
        return routes;
    }

    /** For each line, where it meets the box at one end: in the order of where the lines go, so that none cross. */
    private double[] spread(Function<Line, String> end, ToDoubleFunction<List<Spot>> heading) {
        double[] places = new double[lines.size()];
        IntStream.range(0, lines.size()).boxed().collect(Collectors.groupingBy(i -> end.apply(lines.get(i))))
                .forEach((id, fan) -> {
                    Box box = boxes.get(id);
                    fan.sort(Comparator.comparingDouble(i -> heading.applyAsDouble(lines.get(i).way())));
                    double step = Math.min(SPREAD, (box.width() - 2 * Sizes.PADDING) / fan.size());
                    for (int i = 0; i < fan.size(); i++) {
                        places[fan.get(i)] = box.centre().x() + (i - (fan.size() - 1) / 2.0) * step;
                    }
                });
        return places;
    }
}
