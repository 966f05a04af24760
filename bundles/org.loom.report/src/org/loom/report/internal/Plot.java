package org.loom.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.loom.report.internal.chart.Lines;

/**
 * Has JFreeChart draw lines on a grid. The picture holds no text: the page writes the labels, so they can be in any
 * script, and a machine with no fonts can make a report.
 */
final class Plot {
    /** Twice the size at which it is shown, for sharp screens. */
    private static final int HEIGHT = 360;
    private static final float LINE = 4;
    private static final int GRID = 0xE0E4E8;

    /** An axis with a grid line at each multiple of the step. */
    record Scale(double low, double high, double step) {
        /** Where a value lies, from 0 to 1. */
        double share(double value) {
            return (value - low) / (high - low);
        }

        double[] ticks() {
            long first = (long) Math.ceil(low / step);
            return LongStream.rangeClosed(first, (long) Math.floor(high / step)).mapToDouble(i -> i * step).toArray();
        }
    }

    static {
        Lines.drawWithoutDisplay();
    }

    private Plot() {
    }

    static byte[] png(List<Lines.Line> lines, Scale x, Scale y, boolean steps, int width) {
        XYPlot plot = Lines.plot(lines, axis(x), axis(y), steps, LINE);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(new Color(GRID));
        plot.setRangeGridlinePaint(new Color(GRID));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(2));
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // Kept in memory: by default the encoder would go through a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(chart.createBufferedImage(width, HEIGHT, BufferedImage.TYPE_INT_RGB, null), "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return png.toByteArray();
    }

    private static NumberAxis axis(Scale scale) {
        NumberAxis axis = new NumberAxis();
        axis.setVisible(false);
        axis.setRange(scale.low(), scale.high());
        axis.setTickUnit(new NumberTickUnit(scale.step()));
        return axis;
    }
}
