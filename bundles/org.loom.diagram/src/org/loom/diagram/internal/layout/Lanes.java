package org.loom.diagram.internal.layout;

import java.util.List;

import org.loom.diagram.Spot;

/** Finds a way down between boxes that an author has placed: straight if it can be, else along a free lane. */
final class Lanes {
    private static final double WIDTH = 10;
    private static final int TRIES = 160;

    private final Obstacles boxes;
    private final Obstacles clusters;
    private final Obstacles used = new Obstacles();

    /** @param clusters each box with its chips, between which no lane may pass */
    Lanes(Obstacles boxes, Obstacles clusters) {
        this.boxes = boxes;
        this.clusters = clusters;
    }

    List<Spot> between(Box upper, Box lower) {
        Spot start = new Spot(upper.centre().x(), upper.bottom());
        Spot end = new Spot(lower.centre().x(), lower.y());
        double top = start.y() + CausalLayout.GAP;
        double height = end.y() - CausalLayout.GAP - top;
        if (height > 0 && boxes.crossedBy(Curves.downward(List.of(start, end))) > 0) {
            for (int i = 0; i < TRIES; i++) {
                double x = (start.x() + end.x()) / 2 + (i % 2 == 0 ? i : -i - 1) * WIDTH / 2;
                Box lane = new Box(x - WIDTH / 2 + 1, top, WIDTH - 2, height);
                if (clusters.overlapping(new Box(x - WIDTH, top, 2 * WIDTH, height)).findAny().isEmpty()
                        && used.overlapping(lane).findAny().isEmpty()) {
                    used.add(lane);
                    return List.of(start, new Spot(x, top), new Spot(x, top + height), end);
                }
            }
        }
        return List.of(start, end);
    }
}
