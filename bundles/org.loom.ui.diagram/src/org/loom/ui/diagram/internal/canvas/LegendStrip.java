package org.loom.ui.diagram.internal.canvas;

import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.paint.Legend;
import org.loom.diagram.internal.paint.Marks;
import org.loom.ui.diagram.internal.session.Session;

/** The legend of the picture, under the canvas. */
public final class LegendStrip {
    private static final int MARGIN = 6;

    private final Canvas canvas;
    private Optional<Legend> legend = Optional.empty();

    public LegendStrip(Composite parent, Session session) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(1, 0).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> resize());
        session.listen(aspect -> {
            if (aspect == Session.Aspect.PICTURE) {
                legend = session.picture().map(Picture::diagram)
                        .map(diagram -> new Legend(diagram, new Marks(diagram, session.overlay())));
                resize();
                canvas.redraw();
            }
        });
    }

    private double width() {
        return canvas.getSize().x - 2 * MARGIN;
    }

    private void resize() {
        int height = legend.map(shown -> (int) shown.height(width())).orElse(0);
        if (height != canvas.getSize().y) {
            GridDataFactory.fillDefaults().hint(1, height).applyTo(canvas);
            canvas.requestLayout();
        }
    }

    private void paint(GC gc) {
        gc.setBackground(SwtSurface.colour(0xF8F9FB));
        gc.fillRectangle(canvas.getClientArea());
        try (SwtSurface surface = new SwtSurface(gc, new Spot(0, 0), 1)) {
            legend.ifPresent(shown -> shown.paint(surface, new Spot(MARGIN, 0), width()));
        }
    }
}
