package org.loom.diagram.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Type;
import org.loom.facts.BadInputException;
import org.loom.facts.Numbers;

/** Draws into an image with Java 2D, which needs fonts but no display. */
public final class PngSurface implements Surface {
    private static final long MOST_PIXELS = 64_000_000;

    private final Graphics2D graphics;
    private final String face;

    private PngSurface(Graphics2D graphics) {
        this.graphics = graphics;
        face = Type.FACES.stream().filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
                .findFirst().orElse(Font.SANS_SERIF);
    }

    public static byte[] render(Sheet sheet, double scale) {
        if (!(scale > 0)) {
            throw new BadInputException("The scale must be above 0, and is " + Numbers.text(scale) + ".");
        }
        double width = Math.ceil(sheet.width() * scale);
        double height = Math.ceil(sheet.height() * scale);
        if (width * height > MOST_PIXELS) {
            throw new BadInputException("The image would be " + Numbers.text(width) + " by " + Numbers.text(height)
                    + " pixels, which is too large for a PNG. Write an SVG, focus on a part, or lower the scale.");
        }
        // Left to itself, Java 2D would try to reach whatever display the environment names.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            return encode(draw(sheet, scale, new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB)));
        } catch (UnsatisfiedLinkError | InternalError | NoClassDefFoundError noFonts) {
            throw new BadInputException("A PNG needs fonts, and Java finds none here. Install fontconfig and a font, "
                    + "or write an SVG.", noFonts);
        }
    }

    private static BufferedImage draw(Sheet sheet, double scale, BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        graphics.translate(-sheet.page().x(), -sheet.page().y());
        sheet.paint(new PngSurface(graphics));
        graphics.dispose();
        return image;
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    @Override
    public void box(Box box, double radius, int fill, Pen outline) {
        Shape shape = new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
        graphics.setColor(new Color(fill));
        graphics.fill(shape);
        stroke(shape, outline);
    }

    @Override
    public void line(List<Spot> points, Pen pen) {
        stroke(path(points), pen);
    }

    @Override
    public void polygon(List<Spot> points, int fill) {
        graphics.setColor(new Color(fill));
        graphics.fill(path(points));
    }

    @Override
    public void text(String text, Spot at, Type type, int colour) {
        int style = type.bold() ? Font.BOLD : Font.PLAIN;
        Font font = new Font(face, style, type.size());
        if (font.canDisplayUpTo(text) >= 0) {
            // Only a logical font borrows glyphs from others.
            font = new Font(Font.SANS_SERIF, style, type.size());
        }
        double squeeze = type.width(text) / font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
        graphics.setFont(squeeze < 0.98 ? font.deriveFont(AffineTransform.getScaleInstance(squeeze, 1)) : font);
        graphics.setColor(new Color(colour));
        graphics.drawString(text, (float) at.x(), (float) at.y());
    }

    private void stroke(Shape shape, Pen pen) {
        graphics.setColor(new Color(pen.colour()));
        graphics.setStroke(new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1,
                pen.dashed() ? pen.dashes() : null, 0));
        graphics.draw(shape);
    }

    private static Path2D path(List<Spot> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(spot -> path.lineTo(spot.x(), spot.y()));
        return path;
    }
}
