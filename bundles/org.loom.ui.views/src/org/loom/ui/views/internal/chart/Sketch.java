package org.loom.ui.views.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.loom.report.internal.chart.Lines;
import org.loom.ui.views.internal.Palette;

/** A surface for one drawing of a picture. Its units are points, whatever the screen's zoom. */
public final class Sketch {
    /** Where a text stands against its x. */
    public static final double LEFT = 0;
    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    static {
        Lines.drawWithoutDisplay();
    }

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final int width;
    private final int height;
    private final Palette palette;
    private final List<Spot> spots = new ArrayList<>();

    Sketch(int width, int height, double zoom, Palette palette) {
        this.width = width;
        this.height = height;
        this.palette = palette;
        image = new BufferedImage((int) Math.round(width * zoom), (int) Math.round(height * zoom),
                BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(zoom, zoom);
        fill(new Rectangle2D.Double(0, 0, width + 1, height + 1), palette.paper());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        font(11, false);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Palette palette() {
        return palette;
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public void font(int size, boolean bold) {
        graphics.setFont(new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, size));
    }

    public void fill(Shape shape, int colour) {
        wash(shape, colour, 1);
    }

    /** Fills a shape so that what is under it shows through. */
    public void wash(Shape shape, int colour, double opacity) {
        graphics.setColor(new Color((int) (255 * opacity) << 24 | colour, true));
        graphics.fill(shape);
    }

    public void stroke(Shape shape, int colour, double thickness) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    public static Shape dot(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public void cross(double x, double y, double radius, int colour) {
        stroke(new Line2D.Double(x - radius, y - radius, x + radius, y + radius), colour, 2);
        stroke(new Line2D.Double(x - radius, y + radius, x + radius, y - radius), colour, 2);
    }

    public int widthOf(String text) {
        return graphics.getFontMetrics().stringWidth(text);
    }

    /** The text, cut short if it is wider than the room. */
    public String fitted(String text, double room) {
        if (widthOf(text) <= room) {
            return text;
        }
        int end = Math.min(text.length(), (int) Math.max(0, room));
        while (end > 0 && widthOf(text.substring(0, end) + "…") > room) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(0, end) + "…";
    }

    /** Writes one line, with its middle at y. */
    public void text(String text, double x, double y, double align, int colour) {
        graphics.setColor(new Color(colour));
        graphics.drawString(text, (float) (x - align * widthOf(text)),
                (float) (y + graphics.getFont().getSize() * 0.36));
    }

    /** Later spots lie over earlier ones. */
    public void add(Spot spot) {
        spots.add(spot);
    }

    List<Spot> spots() {
        return List.copyOf(spots);
    }

    ImageData finish() {
        graphics.dispose();
        ImageData data = new ImageData(image.getWidth(), image.getHeight(), 24,
                new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        data.setPixels(0, 0, pixels.length, pixels, 0);
        return data;
    }
}
