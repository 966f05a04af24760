package org.loom.ui.diagram.internal.canvas;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.paint.Surface;

/** A gesture from a press of the button to its release. */
interface Drag {
    Surface.Pen GHOST = new Surface.Pen(DiagramCanvas.ACCENT, 1.5, true);

    /** The pointer has moved far enough for this not to be a click. */
    void drop(Spot to);

    default void click() {
        // Most gestures need a movement.
    }

    default void move(Spot to) {
        // Most gestures only show a ghost until they end.
    }

    default void paint(SwtSurface surface, Spot to) {
        // Some gestures show themselves.
    }

    /** A line from a fixed spot to the pointer. */
    static Drag line(Spot fixed, Consumer<Spot> drop, Runnable click) {
        return ghost((surface, to) -> surface.line(List.of(fixed, to), GHOST), drop, click);
    }

    /** Frames that follow the pointer. */
    static Drag frames(Function<Spot, List<Box>> frames, Consumer<Spot> drop, Runnable click) {
        return ghost((surface, to) -> frames.apply(to).forEach(box -> surface.frame(box, 0, GHOST)), drop, click);
    }

    private static Drag ghost(BiConsumer<SwtSurface, Spot> ghost, Consumer<Spot> drop, Runnable click) {
        return new Drag() {
            @Override
            public void drop(Spot to) {
                drop.accept(to);
            }

            @Override
            public void click() {
                click.run();
            }

            @Override
            public void paint(SwtSurface surface, Spot to) {
                ghost.accept(surface, to);
            }
        };
    }

    /** Keeps the spot that was grabbed under the pointer. */
    static Drag pan(Viewport viewport, Spot grabbed, Runnable click) {
        return new Drag() {
            @Override
            public void move(Spot to) {
                viewport.pan(grabbed.x() - to.x(), grabbed.y() - to.y());
            }

            @Override
            public void drop(Spot to) {
                move(to);
            }

            @Override
            public void click() {
                click.run();
            }
        };
    }
}
