package org.loom.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Makes a JFreeChart plot of lines that can be told apart. */
public final class Lines {
    /** Okabe and Ito's colours, which people with weak colour vision can tell apart; grey stands in for yellow. */
    public static final List<Integer> COLOURS = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9,
            0x22262B, 0x999999);
    /** As a share of the scale. */
    private static final double NUDGE = 0.012;

    /** Values that are NaN leave a gap. */
    public record Line(String name, int colour, double[] x, double[] y, boolean dashed) {
    }

    private Lines() {
    }

    /** Call this before anything is drawn. Else Java would look for a display, and fail if it cannot be reached. */
    public static void drawWithoutDisplay() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /** The same lines for a scale from low to high, each a little lower for every earlier one that it would hide. */
    public static List<Line> apart(List<Line> lines, double low, double high) {
        double step = NUDGE * (high - low);
        return IntStream.range(0, lines.size()).mapToObj(i -> {
            Line line = lines.get(i);
            double drop = step * lines.subList(0, i).stream().filter(other -> coincide(line.y(), other.y())).count();
            return new Line(line.name(), line.colour(), line.x(),
                    Arrays.stream(line.y()).map(value -> Math.max(low - step, value - drop)).toArray(), line.dashed());
        }).toList();
    }

    /**
     * @param steps whether a value holds until the next one
     */
    public static XYPlot plot(List<Line> lines, ValueAxis x, ValueAxis y, boolean steps, float width) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = steps ? new XYStepRenderer() : new XYLineAndShapeRenderer(true, false);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            data.addSeries(i, new double[][] { line.x(), line.y() });
            renderer.setSeriesPaint(i, new Color(line.colour()));
            renderer.setSeriesStroke(i, line.dashed()
                    ? new BasicStroke(width / 2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1,
                            new float[] { 2 * width, 2 * width }, 0)
                    : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            renderer.setSeriesShapesVisible(i, line.x().length == 1);
        }
        return new XYPlot(data, x, y, renderer);
    }

    private static boolean coincide(double[] one, double[] other) {
        return IntStream.range(1, one.length).anyMatch(i -> one[i] == other[i] && one[i - 1] == other[i - 1]);
    }
}
