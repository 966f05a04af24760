package org.loom.ui.views.internal.chart;

import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.loom.api.views.Curve;
import org.loom.api.views.Strip;
import org.loom.report.internal.chart.Lines;

/** Plots curves along a strip: a branch in full lines, and canon beside it in dashes. */
public final class Curves {
    /** A curve, and which of the palette's colours it has. */
    public record Coloured(Curve curve, int colour) {
    }

    private Curves() {
    }

    /** Scores, with a value after each event, on a scale that ends just above the highest. */
    public static Axes scores(Sketch sketch, Rectangle2D room, Strip strip, List<Coloured> curves) {
        double peak = values(curves).max().orElse(0);
        return draw(sketch, room, strip, curves, 0, Math.max(0.05, peak * 1.04), false);
    }

    /** States, with a value before the story too, which hold until they change. */
    public static Axes states(Sketch sketch, Rectangle2D room, Strip strip, List<Coloured> curves) {
        return draw(sketch, room, strip, curves, values(curves).anyMatch(value -> value < 0) ? -1 : 0, 1, true);
    }

    private static Axes draw(Sketch sketch, Rectangle2D room, Strip strip, List<Coloured> curves, double low,
            double high, boolean steps) {
        int first = steps ? 0 : 1;
        double[] x = IntStream.rangeClosed(first, strip.stops().size()).asDoubleStream().toArray();
        List<Lines.Line> lines = new ArrayList<>(Lines.apart(curves.stream()
                .map(each -> line(sketch, each, x, each.curve().values(), false)).toList(), low, high));
        curves.stream().filter(each -> !each.curve().canon().isEmpty())
                .forEach(each -> lines.add(line(sketch, each, x, each.curve().canon(), true)));
        NumberAxis y = new NumberAxis();
        y.setRange(low - 0.03 * (high - low), high + 0.03 * (high - low));
        y.setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
        y.setTickLabelInsets(new RectangleInsets(7, 2, 7, 2));
        Axes axes = new Axes(sketch, room, strip, (steps ? "time" : "place in the telling")
                + (lines.size() > curves.size() ? "   (dashed: as written)" : ""),
                Lines.plot(lines, new NumberAxis(), y, steps, 2));
        axes.needle();
        for (Coloured each : curves) {
            double value = at(each.curve().values(), strip.cursor() - first);
            if (!Double.isNaN(value)) {
                sketch.fill(Sketch.dot(axes.x(strip.cursor()), axes.y(value), 3.5),
                        sketch.palette().series(each.colour()));
            }
        }
        return axes;
    }

    /** NaN if there is no such value. */
    public static double at(List<Double> values, int index) {
        return index >= 0 && index < values.size() ? values.get(index) : Double.NaN;
    }

    public static String figure(double value) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, "%.2f", value);
    }

    /** "Mystery 0.20", and canon's value after it if that differs. */
    public static String reading(Curve curve, int index) {
        String value = figure(at(curve.values(), index));
        String canon = figure(at(curve.canon(), index));
        return curve.name() + " " + value + (curve.canon().isEmpty() || canon.equals(value) ? ""
                : " (as written " + canon + ")");
    }

    /** An event, and every curve's value there. */
    public static String tip(Strip.Stop stop, List<Coloured> curves, int index) {
        return Axes.tip(stop) + curves.stream().map(each -> "\n" + reading(each.curve(), index))
                .collect(Collectors.joining());
    }

    private static DoubleStream values(List<Coloured> curves) {
        return curves.stream().flatMap(each -> Stream.concat(each.curve().values().stream(),
                each.curve().canon().stream())).mapToDouble(Double::doubleValue).filter(Double::isFinite);
    }

    private static Lines.Line line(Sketch sketch, Coloured each, double[] x, List<Double> y, boolean dashed) {
        return new Lines.Line(each.curve().name(), sketch.palette().series(each.colour()), x,
                y.stream().mapToDouble(Double::doubleValue).toArray(), dashed);
    }
}
