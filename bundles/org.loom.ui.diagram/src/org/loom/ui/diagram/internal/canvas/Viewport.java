package org.loom.ui.diagram.internal.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Box;

/** Which part of the picture a canvas shows, and how large. It keeps the scroll bars in step. */
public final class Viewport {
    private static final double SMALLEST = 0.005;
    private static final double LARGEST = 4;
    private static final double SMALLEST_READABLE = 0.7;
    private static final double MARGIN = 20;

    private final Canvas canvas;
    private Box content = new Box(0, 0, 0, 0);
    private Box range = content;
    private Spot origin = new Spot(-MARGIN, -MARGIN);
    private double zoom = 1;

    Viewport(Canvas canvas) {
        this.canvas = canvas;
        canvas.getHorizontalBar().addListener(SWT.Selection,
                event -> slide(new Spot(range.x() + canvas.getHorizontalBar().getSelection(), origin.y())));
        canvas.getVerticalBar().addListener(SWT.Selection,
                event -> slide(new Spot(origin.x(), range.y() + canvas.getVerticalBar().getSelection())));
        canvas.addListener(SWT.Resize, event -> moveTo(origin));
    }

    public double zoom() {
        return zoom;
    }

    Spot origin() {
        return origin;
    }

    public Box area() {
        Rectangle client = canvas.getClientArea();
        return new Box(origin.x(), origin.y(), client.width / zoom, client.height / zoom);
    }

    public Spot spot(int x, int y) {
        return origin.plus(x / zoom, y / zoom);
    }

    public Point pixel(Spot spot) {
        return new Point((int) Math.round((spot.x() - origin.x()) * zoom),
                (int) Math.round((spot.y() - origin.y()) * zoom));
    }

    void setContent(Box bounds) {
        content = bounds.grown(MARGIN);
        moveTo(origin);
    }

    /** Shows the top, as much of the width as stays readable. */
    void start() {
        zoom = Math.max(SMALLEST_READABLE, Math.min(1, canvas.getClientArea().width / content.width()));
        moveTo(content.corner());
    }

    /** Shows it all. */
    public void fit() {
        Rectangle client = canvas.getClientArea();
        zoom = Math.max(SMALLEST,
                Math.min(1, Math.min(client.width / content.width(), client.height / content.height())));
        moveTo(area().centredOn(content.centre()).corner());
    }

    public void zoomBy(double factor) {
        zoomBy(factor, area().centre());
    }

    /** @param fixed the spot that stays where it is on the screen */
    void zoomBy(double factor, Spot fixed) {
        double old = zoom;
        zoom = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
        moveTo(fixed.toward(origin, old / zoom));
    }

    /** Scrolls to a box that is out of sight. */
    void reveal(Box box) {
        if (!area().overlaps(box)) {
            Box area = area();
            Box centred = area.centredOn(box.centre());
            moveTo(new Spot(box.x() >= area.x() && box.right() <= area.right() ? area.x() : centred.x(), centred.y()));
        }
    }

    void pan(double dx, double dy) {
        moveTo(origin.plus(dx, dy));
    }

    /** Pans no further than the scroll bars reach. */
    void scroll(double dx, double dy) {
        moveTo(new Spot(Math.max(range.x(), Math.min(range.right() - area().width(), origin.x() + dx / zoom)),
                Math.max(range.y(), Math.min(range.bottom() - area().height(), origin.y() + dy / zoom))));
    }

    private void moveTo(Spot corner) {
        slide(corner);
        Box area = area();
        // There is always room below and to the right, to draw in.
        range = content.with(area).with(new Box(content.right() + area.width() / 2,
                content.bottom() + area.height() / 2, 0, 0));
        set(canvas.getHorizontalBar(), area.x() - range.x(), area.width(), range.width());
        set(canvas.getVerticalBar(), area.y() - range.y(), area.height(), range.height());
    }

    private void slide(Spot corner) {
        origin = corner;
        canvas.redraw();
    }

    private static void set(ScrollBar bar, double start, double shown, double all) {
        int page = Math.max(1, (int) shown);
        bar.setValues((int) start, 0, Math.max(1, (int) all), page, Math.max(1, page / 10), page);
    }
}
