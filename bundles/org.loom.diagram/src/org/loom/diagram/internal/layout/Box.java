package org.loom.diagram.internal.layout;

import java.util.Collection;

import org.loom.diagram.Spot;

/** A rectangle. */
public record Box(double x, double y, double width, double height) {
    public static Box around(Collection<Spot> spots) {
        return union(spots.stream().map(spot -> new Box(spot.x(), spot.y(), 0, 0)).toList());
    }

    /** The least box that holds them all; an empty one at the origin if there are none. */
    public static Box union(Collection<Box> boxes) {
        return boxes.stream().reduce(Box::with).orElse(new Box(0, 0, 0, 0));
    }

    public Box with(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Spot corner() {
        return new Spot(x, y);
    }

    public Spot centre() {
        return new Spot(x + width / 2, y + height / 2);
    }

    public Box moved(double dx, double dy) {
        return new Box(x + dx, y + dy, width, height);
    }

    public Box centredOn(Spot spot) {
        return new Box(spot.x() - width / 2, spot.y() - height / 2, width, height);
    }

    public Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public boolean contains(Spot spot) {
        return spot.x() >= x && spot.x() <= right() && spot.y() >= y && spot.y() <= bottom();
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
}
