package org.loom.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

import org.loom.facts.Numbers;
import org.loom.report.internal.chart.Lines;

/**
 * A plot on the page, with its labels and legend. Pointing at a place names its event.
 *
 * @param x the place of each event
 * @param events what to call each
 */
record Chart(double[] x, List<String> events) {
    static final int MOST_LINES = Lines.COLOURS.size();
    private static final int WIDTH = 940;
    private static final int MOST_TIPS = 200;
    private static final int X_TICKS = 8;
    private static final int Y_TICKS = 5;
    private static final double MARGIN = 0.02;
    private static final double LOWEST_TOP = 0.05;

    /** Scores, on a scale that ends just above the highest. */
    void curves(Html page, String alt, Map<String, double[]> curves) {
        double peak = curves.values().stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
        write(page, alt, curves, Math.max(LOWEST_TOP, peak), false);
    }

    /** Traits, which hold until they change, on a scale from 0 to 1. */
    void steps(Html page, String alt, Map<String, double[]> curves) {
        write(page, alt, curves, 1, true);
    }

    private void write(Html page, String alt, Map<String, double[]> curves, double peak, boolean steps) {
        double rise = roundStep(peak / Y_TICKS);
        double top = Math.ceil(Numbers.tidy(peak / rise)) * rise;
        Plot.Scale up = new Plot.Scale(-MARGIN * top, (1 + MARGIN) * top, rise);
        double span = Math.max(1, x[x.length - 1] - x[0]);
        double reach = Math.max(span * MARGIN, Math.ulp(x[0]));
        Plot.Scale across = new Plot.Scale(x[0] - reach, x[0] + span + reach,
                Math.max(Math.max(1, reach), roundStep(span / X_TICKS)));
        List<Lines.Line> lines = new ArrayList<>();
        curves.forEach((name, y) -> lines.add(
                new Lines.Line(name, Lines.COLOURS.get(lines.size() % MOST_LINES), x, y, false)));
        page.add("<div class=\"chart\"><img alt=\"%s\" src=\"data:image/png;base64,%s\">", alt, Base64.getEncoder()
                .encodeToString(Plot.png(Lines.apart(lines, 0, top), across, up, steps, WIDTH)));
        for (double tick : up.ticks()) {
            page.add("<span class=\"y\" style=\"top:%s\">%s</span>", percent(1 - up.share(tick)),
                    Numbers.text(tick, 2));
        }
        for (double tick : across.ticks()) {
            page.add("<span class=\"x\" style=\"left:%s\">%s</span>", percent(across.share(tick)), Numbers.text(tick));
        }
        tips(page, across);
        page.add("</div>");
        if (steps || lines.size() > 1) {
            page.add("<p class=\"legend\">");
            lines.forEach(line -> page.add("<span><i style=\"background:%s\"></i>%s</span>",
                    String.format(Locale.ROOT, "#%06x", line.colour()), line.name()));
            page.add("</p>");
        }
    }

    private void tips(Html page, Plot.Scale across) {
        for (int i = 0; x.length <= MOST_TIPS && i < x.length; i++) {
            double left = i == 0 ? 0 : across.share((x[i - 1] + x[i]) / 2);
            double right = i == x.length - 1 ? 1 : across.share((x[i] + x[i + 1]) / 2);
            page.add("<span class=\"at\" style=\"left:%s;width:%s\" title=\"%s\"></span>", percent(left),
                    percent(right - left), events.get(i));
        }
    }

    /** The least of 1, 2 and 5 times a power of ten that is no less than the value. */
    private static double roundStep(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * IntStream.of(1, 2, 5).filter(times -> times >= Numbers.tidy(value / power)).findFirst()
                .orElse(10);
    }

    private static String percent(double share) {
        return Numbers.text(100 * share, 2) + "%";
    }
}
