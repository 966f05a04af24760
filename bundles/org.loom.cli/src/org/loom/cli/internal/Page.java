package org.loom.cli.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.loom.facts.Numbers;
import org.loom.model.Axis;

/** Builds text for people: headed sections, wrapped lines and aligned columns. */
public final class Page {
    private static final int WIDTH = 110;
    private static final int DECIMALS = 2;
    private static final String INDENT = "  ";
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");

    private final StringBuilder text = new StringBuilder();

    /** Adds a line, wrapped under its own indent. A story's text cannot send codes to the terminal. */
    public Page line(String line) {
        String rest = CONTROL.matcher(line).replaceAll(" ").stripTrailing();
        String hanging = " ".repeat(rest.length() - rest.stripLeading().length()) + INDENT + INDENT;
        while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > hanging.length()) {
            int cut = rest.lastIndexOf(' ', WIDTH);
            text.append(rest.substring(0, cut).stripTrailing()).append('\n');
            rest = hanging + rest.substring(cut).stripLeading();
        }
        text.append(rest).append('\n');
        return this;
    }

    /** Adds a blank line, a heading and indented lines; with no lines, nothing. */
    public Page section(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            line("").line(heading);
            lines.forEach(line -> line(INDENT + line));
        }
        return this;
    }

    /** The rows, with every cell but the last padded to the width of its column. */
    public static List<String> columns(List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, row.get(column).length(), Math::max)));
        return rows.stream().map(row -> IntStream.range(0, row.size())
                .mapToObj(column -> row.get(column) + " ".repeat(widths.get(column) - row.get(column).length()))
                .collect(Collectors.joining(INDENT)).stripTrailing()).toList();
    }

    /** To two decimals at most. */
    public static String number(double value) {
        return Numbers.text(value, DECIMALS);
    }

    /** "1 error", "2 errors". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** An axis as authors write it. */
    public static String axis(Axis axis) {
        return axis == Axis.POWER_DYNAMIC ? "power" : axis.getLiteral();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
