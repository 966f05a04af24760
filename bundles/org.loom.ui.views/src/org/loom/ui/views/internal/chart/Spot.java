package org.loom.ui.views.internal.chart;

import java.awt.Shape;
import java.util.Optional;

import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Nodes;

/**
 * A part of a picture that answers to the mouse.
 *
 * @param node what a double click and the context menu act on
 */
public record Spot(Shape shape, String tip, Optional<String> node, Runnable click) {
    /** A click selects the node, and moves the cursor to it if it is an event. */
    public static Spot visiting(Shape shape, String tip, String node) {
        return new Spot(shape, tip, Optional.of(node), () -> Nodes.visit(node));
    }

    /** A click selects the node, and leaves the cursor where it is. */
    public static Spot selecting(Shape shape, String tip, String node) {
        return new Spot(shape, tip, Optional.of(node), () -> SharedFocus.select(node));
    }
}
