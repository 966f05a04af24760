package org.loom.diagram;

/** A point of a diagram, in pixels at full size. y grows downward. */
public record Spot(double x, double y) {
    public Spot plus(double dx, double dy) {
        return new Spot(x + dx, y + dy);
    }

    public double distance(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The point that lies this share of the way to the other. */
    public Spot toward(Spot other, double share) {
        return new Spot(x + (other.x - x) * share, y + (other.y - y) * share);
    }
}
