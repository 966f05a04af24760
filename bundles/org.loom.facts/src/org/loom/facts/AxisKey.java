package org.loom.facts;

import java.util.Optional;

import org.loom.model.Axis;

/** One axis of how the source stands toward the target. */
public record AxisKey(String source, String target, Axis axis) {

    public static AxisKey of(String source, String target, Axis axis) {
        return new AxisKey(source, target, axis);
    }

    /** The axis of a name, where "power" is short for "power_dynamic". */
    @Internal
    public static Optional<Axis> axisNamed(String name) {
        return Optional.ofNullable("power".equals(name) ? Axis.POWER_DYNAMIC : Axis.get(name));
    }

    /** Fear starts at 0, the other axes at -1. All end at 1. */
    @Internal
    public double lowest() {
        return axis == Axis.FEAR ? 0 : -1;
    }

    @Internal
    public double clamp(double value) {
        return Math.max(lowest(), Math.min(1, value));
    }
}
