package org.loom.cli.internal.narrative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.loom.api.operations.ScoreSheet;
import org.loom.narrative.Effect;

/** The pieces of text that tables of scores are made of. */
final class Cells {
    private static final String BARS = "▁▂▃▄▅▆▇█";
    private static final int SPARK_WIDTH = 32;
    private static final int LINE_WIDTH = 106;
    private static final int DECIMALS = 2;

    private Cells() {
    }

    /** Local surprise is so small between reveals that it needs a third decimal. */
    static String value(String score, double value) {
        return fixed(value, Effect.SURPRISE_LOCAL.key().equals(score) ? DECIMALS + 1 : DECIMALS);
    }

    static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? "n/a" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** "0.45", or "0.40 → 0.45" where a branch differs from canon. */
    static String change(String score, double from, double to) {
        String before = value(score, from);
        String after = value(score, to);
        return before.equals(after) ? after : before + " → " + after;
    }

    /** The text, cut at a word so that it fits. */
    static String clipped(String text, int width) {
        if (text.codePointCount(0, text.length()) <= width) {
            return text;
        }
        int end = text.offsetByCodePoints(0, width - 1);
        int space = text.lastIndexOf(' ', end);
        return text.substring(0, space > end / 2 ? space : end).replaceFirst("[ ,;:.]+$", "") + "…";
    }

    /** A lead and a text, with the text wrapped in a column of its own. */
    static List<String> hanging(String lead, String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(lead);
        for (String word : text.split(" ")) {
            if (line.length() > lead.length() && line.length() + word.length() > LINE_WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString());
        return lines;
    }

    /** A curve in one line, from 0 to its own peak. Where anchors share a bar, it shows the highest. */
    static String spark(double[] curve) {
        int width = Math.min(SPARK_WIDTH, curve.length);
        double peak = Arrays.stream(curve).filter(Double::isFinite).max().orElse(0);
        StringBuilder line = new StringBuilder();
        for (int bar = 0; bar < width; bar++) {
            OptionalDouble height = Arrays.stream(curve, bar * curve.length / width, (bar + 1) * curve.length / width)
                    .filter(Double::isFinite).max();
            line.append(height.isEmpty() ? ' '
                    : BARS.charAt(peak == 0 ? 0 : (int) Math.round(height.getAsDouble() / peak * (BARS.length() - 1))));
        }
        return line.toString();
    }

    static double[] curve(List<ScoreSheet.Anchor> anchors, String score) {
        return anchors.stream().mapToDouble(anchor -> anchor.row().score(score).orElse(Double.NaN)).toArray();
    }

    /** The position of the first highest value, or -1 if none applies. */
    static int peak(double[] curve) {
        return IntStream.range(0, curve.length).filter(i -> Double.isFinite(curve[i]))
                .reduce((best, i) -> curve[i] > curve[best] ? i : best).orElse(-1);
    }
}
