package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.loom.diagram.Spot;
import org.loom.facts.Numbers;

/** Curves, as runs of short segments. */
public final class Curves {
    private static final int STEPS = 14;
    private static final double CORNER = 12;

    private Curves() {
    }

    static List<Spot> bezier(Spot start, Spot first, Spot second, Spot end) {
        return IntStream.rangeClosed(0, STEPS).mapToObj(step -> {
            double t = (double) step / STEPS;
            Spot middle = first.toward(second, t);
            return start.toward(first, t).toward(middle, t).toward(middle.toward(second.toward(end, t), t), t);
        }).toList();
    }

    /** Passes through each spot going straight down. */
    static List<Spot> downward(List<Spot> spots) {
        List<Spot> points = new ArrayList<>(spots.subList(0, 1));
        for (int i = 1; i < spots.size(); i++) {
            Spot from = spots.get(i - 1);
            Spot to = spots.get(i);
            if (Math.abs(from.x() - to.x()) >= 1) {
                double pull = (to.y() - from.y()) / 2;
                points.addAll(bezier(from, from.plus(0, pull), to.plus(0, -pull), to).subList(1, STEPS + 1));
            } else if (points.size() > 1 && Math.abs(points.get(points.size() - 2).x() - to.x()) < 0.01) {
                points.set(points.size() - 1, to);
            } else {
                points.add(to);
            }
        }
        return points;
    }

    /** The same way with its corners rounded. */
    static List<Spot> rounded(List<Spot> corners) {
        List<Spot> points = new ArrayList<>(corners.subList(0, 1));
        for (int i = 1; i < corners.size() - 1; i++) {
            Spot corner = corners.get(i);
            points.addAll(bezier(near(corner, corners.get(i - 1)), corner, corner, near(corner, corners.get(i + 1))));
        }
        points.add(corners.get(corners.size() - 1));
        return points;
    }

    private static Spot near(Spot corner, Spot next) {
        return corner.toward(next, Math.min(0.5, CORNER / Math.max(1, corner.distance(next))));
    }

    static double length(List<Spot> points) {
        return IntStream.range(1, points.size()).mapToDouble(i -> points.get(i - 1).distance(points.get(i))).sum();
    }

    /** The spot on a line that lies so far before its end. */
    static Spot beforeEnd(List<Spot> points, double distance) {
        List<Spot> rest = shortened(points, distance);
        return rest.get(rest.size() - 1);
    }

    /** The line without its last stretch. */
    public static List<Spot> shortened(List<Spot> points, double by) {
        double left = by;
        for (int i = points.size() - 1; i > 0; i--) {
            double length = points.get(i).distance(points.get(i - 1));
            if (length > left) {
                List<Spot> rest = new ArrayList<>(points.subList(0, i));
                rest.add(points.get(i).toward(points.get(i - 1), left / length));
                return rest;
            }
            left -= length;
        }
        return points.subList(0, 1);
    }

    /** From a spot to a segment. */
    static double distance(Spot spot, Spot from, Spot to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double share = ((spot.x() - from.x()) * dx + (spot.y() - from.y()) * dy) / Math.max(1e-9, dx * dx + dy * dy);
        return spot.distance(from.toward(to, Numbers.unit(share)));
    }
}
