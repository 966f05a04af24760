package org.loom.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.loom.facts.Numbers;
import org.loom.narrative.Effect;
import org.loom.narrative.HarmKind;
import org.loom.narrative.ScoreTable;
import org.loom.story.Story;

/** Scores as CSV, one row for each anchor. A score that does not apply is an empty cell. */
public final class ScoreCsv {
    private static final int DECIMALS = 4;
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*[-=+@\uFF0B\uFF0D\uFF1D\uFF20]");

    /**
     * The scores of one world or branch.
     *
     * @param name what the first column calls it
     */
    public record Series(String name, Story story, ScoreTable table) {
    }

    private ScoreCsv() {
    }

    /** The series must have the same scores. With several, a first column says which one a row is of. */
    public static String of(List<Series> all) {
        List<String> names = all.get(0).table().names();
        boolean kinds = names.contains(Effect.SUSPENSE.key());
        List<String> header = new ArrayList<>(all.size() > 1 ? List.of("world") : List.of());
        header.add("syuzhet");
        header.addAll(names);
        header.addAll(kinds ? List.of("suspense_kind") : List.of());
        header.addAll(List.of("fabula", "event", "description"));
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
            csv.printRecord(header);
            for (Series series : all) {
                for (ScoreTable.Row row : series.table().rows()) {
                    if (all.size() > 1) {
                        csv.print(inert(series.name()));
                    }
                    csv.printRecord(cells(row, series.story(), kinds));
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static List<String> cells(ScoreTable.Row row, Story story, boolean kinds) {
        List<String> cells = new ArrayList<>(List.of(Long.toString(row.syuzhet())));
        row.scores().values()
                .forEach(score -> cells.add(score.value() == null ? "" : Numbers.text(score.orElse(0), DECIMALS)));
        if (kinds) {
            cells.add(row.score(Effect.SUSPENSE).dominantKind().map(HarmKind::key).orElse(""));
        }
        String event = row.event();
        cells.addAll(List.of(Long.toString(row.fabula()), event == null ? "" : inert(event),
                event == null ? "" : inert(story.name(event))));
        return cells;
    }

    /** A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
    private static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
