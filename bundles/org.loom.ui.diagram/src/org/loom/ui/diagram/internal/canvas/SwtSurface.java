package org.loom.ui.diagram.internal.canvas;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Type;
import org.loom.diagram.internal.paint.Surface;

/** Draws on the screen. */
final class SwtSurface implements Surface, AutoCloseable {
    /** Fonts come in whole points only, so all text is this size, scaled. */
    private static final int POINTS = 36;
    private static final String SAMPLE = "The quick brown fox jumps over the lazy dog";

    private final GC gc;
    private final Transform transform;
    private final float zoom;
    private final Spot origin;
    private final Font plain;
    private final Font bold;
    /** The size of the fonts, in the units of {@link Type#size()}. */
    private final double size;

    /** @param origin the spot of the picture that is at the top left corner */
    SwtSurface(GC gc, Spot origin, double zoom) {
        this.gc = gc;
        this.origin = origin;
        this.zoom = (float) zoom;
        plain = font(SWT.NORMAL);
        bold = font(SWT.BOLD);
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        gc.setFont(plain);
        size = gc.stringExtent(SAMPLE).x * Type.LABEL.size() / Type.LABEL.width(SAMPLE);
        transform = new Transform(gc.getDevice());
        look(new Spot(0, 0), 1, 1);
    }

    private static Font font(int style) {
        String key = "org.loom.ui.diagram.font." + style;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            JFaceResources.getFontRegistry().put(key, new FontData[] { new FontData("Arial", POINTS, style) });
        }
        return JFaceResources.getFont(key);
    }

    private void look(Spot at, double wide, double high) {
        transform.setElements((float) (zoom * wide), 0, 0, (float) (zoom * high),
                (float) ((at.x() - origin.x()) * zoom), (float) ((at.y() - origin.y()) * zoom));
        gc.setTransform(transform);
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    @Override
    public void box(Box box, double radius, int fill, Pen outline) {
        draw(rounded(box, (float) radius), fill, outline);
    }

    /** A box that hides nothing. */
    void frame(Box box, double radius, Pen outline) {
        draw(rounded(box, (float) radius), null, outline);
    }

    @Override
    public void line(List<Spot> points, Pen pen) {
        draw(path(points), null, pen);
    }

    @Override
    public void polygon(List<Spot> points, int fill) {
        draw(path(points), fill, null);
    }

    @Override
    public void text(String text, Spot at, Type type, int colour) {
        if (!text.isEmpty()) {
            gc.setFont(type.bold() ? bold : plain);
            gc.setForeground(colour(colour));
            double scale = type.size() / size;
            double squeezed = Math.min(scale, type.width(text) * 1.02 / Math.max(1, gc.stringExtent(text).x));
            look(at.plus(0, -gc.getFontMetrics().getAscent() * scale), squeezed > 0 ? squeezed : scale, scale);
            gc.drawString(text, 0, 0, true);
            look(new Spot(0, 0), 1, 1);
        }
    }

    private void draw(Path path, @Nullable Integer fill, @Nullable Pen pen) {
        if (fill != null) {
            gc.setBackground(colour(fill));
            gc.fillPath(path);
        }
        if (pen != null) {
            gc.setForeground(colour(pen.colour()));
            gc.setLineAttributes(new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND,
                    pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID, pen.dashed() ? pen.dashes() : null, 0, 10));
            gc.drawPath(path);
        }
        path.dispose();
    }

    private Path rounded(Box box, float radius) {
        float x = (float) box.x();
        float y = (float) box.y();
        float right = (float) box.right();
        float bottom = (float) box.bottom();
        float near = radius * 0.45f;
        Path path = new Path(gc.getDevice());
        path.moveTo(x + radius, y);
        path.lineTo(right - radius, y);
        path.cubicTo(right - near, y, right, y + near, right, y + radius);
        path.lineTo(right, bottom - radius);
        path.cubicTo(right, bottom - near, right - near, bottom, right - radius, bottom);
        path.lineTo(x + radius, bottom);
        path.cubicTo(x + near, bottom, x, bottom - near, x, bottom - radius);
        path.lineTo(x, y + radius);
        path.cubicTo(x, y + near, x + near, y, x + radius, y);
        path.close();
        return path;
    }

    private Path path(List<Spot> points) {
        Path path = new Path(gc.getDevice());
        path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        points.stream().skip(1).forEach(spot -> path.lineTo((float) spot.x(), (float) spot.y()));
        return path;
    }

    @Override
    public void close() {
        gc.setTransform(null);
        transform.dispose();
    }
}
