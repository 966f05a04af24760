package org.loom.cli.internal.narrative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

import org.loom.api.operations.ScoreSheet;
import org.loom.cli.internal.Page;
import org.loom.facts.Names;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreWords;
import org.loom.story.Story;

/** The scores of one world for a writer: the shape of each curve and a table, or a close look at a few anchors. */
final class ScoreText {
    private static final int CLOSE_LOOK = 3;
    private static final int TABLE_WIDTH = 106;
    private static final int SHORTEST_LABEL = 16;
    private static final int LABEL_WIDTH = 92;

    private final ScoreSheet sheet;
    private final List<ScoreSheet.Anchor> anchors;
    private final List<ScoreSheet.Anchor> canon;
    private final Page page = new Page();

    private ScoreText(ScoreSheet sheet) {
        this.sheet = sheet;
        anchors = sheet.anchors();
        canon = Objects.requireNonNullElse(sheet.canon(), anchors);
    }

    static String of(ScoreSheet sheet, Story story) {
        return new ScoreText(sheet).write(story);
    }

    private String write(Story story) {
        page.line(sheet.world() + (sheet.axis() == ScoreAxis.FABULA ? ", as it happens" : ", as it is told")
                + (sheet.canon() == null ? "." : ": canon → branch."));
        page.line(sheet.cast().isEmpty() ? "No character acts or is acted on, so the reader has nobody to follow."
                : "The reader follows " + Names.list(sheet.cast().stream().map(story::name).toList(), "and") + ".");
        ScoreWords.of(sheet.settings()).ifPresent(page::line);
        if (anchors.isEmpty()) {
            return page.line("Nothing is told yet, so there is nothing to score.").toString();
        }
        List<String> names = List.copyOf(anchors.get(0).row().scores().keySet());
        if (anchors.size() <= CLOSE_LOOK || !anchors.get(0).explanation().isEmpty()) {
            IntStream.range(0, anchors.size()).forEach(i -> closeLook(i, names));
            return page.toString();
        }
        page.section("At a glance" + (sheet.canon() == null ? "" : ", in the branch"),
                Page.columns(names.stream().map(this::glance).toList()));
        List<String> structural = names.stream()
                .filter(name -> Effect.named(name).filter(Effect::isEmotion).isEmpty()).toList();
        boolean all = names.size() >= Effect.values().length;
        page.section("Event by event", table(all ? structural : names));
        return page.line("").line("Add --at S --explain to see the events behind the scores at one point.").toString();
    }

    private List<String> glance(String name) {
        double[] curve = Cells.curve(anchors, name);
        int peak = Cells.peak(curve);
        String summary;
        if (peak < 0) {
            return List.of(ScoreWords.title(name), "n/a", "no trait of the cast bears on it");
        } else if (Arrays.stream(curve).allMatch(value -> value == curve[peak])) {
            summary = Cells.value(name, curve[peak]) + " throughout";
        } else {
            String top = Cells.value(name, curve[peak]);
            String first = Cells.value(name, curve[0]);
            String last = Cells.value(name, curve[curve.length - 1]);
            summary = first + " to " + last
                    + (top.equals(first) || top.equals(last) ? "" : ", with a peak of " + top + " at " + place(peak));
        }
        return List.of(ScoreWords.title(name), Cells.spark(curve), summary);
    }

    private List<String> table(List<String> names) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(List.of(sheet.axis() == ScoreAxis.FABULA ? "time" : "told")));
        names.forEach(name -> rows.get(0).add(name.replace("dramatic_", "").replace("surprise_", "")));
        for (int i = 0; i < anchors.size(); i++) {
            List<String> row = new ArrayList<>(List.of(place(i)));
            for (String name : names) {
                row.add(value(i, name));
            }
            rows.add(row);
        }
        int used = Page.columns(rows).stream().mapToInt(String::length).max().orElse(0);
        for (int i = 0; i < anchors.size(); i++) {
            rows.get(i + 1).add(Cells.clipped(label(i), Math.max(SHORTEST_LABEL, TABLE_WIDTH - used)));
        }
        return Page.columns(rows);
    }

    private void closeLook(int i, List<String> names) {
        ScoreSheet.Anchor anchor = anchors.get(i);
        List<String> scores = Page.columns(names.stream().map(name -> List.of(ScoreWords.title(name), value(i, name),
                anchor.row().score(name).dominantKind().map(kind -> "mostly " + kind.key()).orElse(""))).toList());
        List<String> lines = new ArrayList<>();
        for (int n = 0; n < names.size(); n++) {
            lines.add(scores.get(n));
            anchor.explanation().getOrDefault(names.get(n), List.of()).stream()
                    .map(reason -> "    " + Cells.fixed(reason.amount(), 3) + "  "
                            + Cells.clipped(reason.text(), LABEL_WIDTH))
                    .filter(line -> !line.startsWith("    0.000")).forEach(lines::add);
        }
        page.section("At " + (sheet.axis() == ScoreAxis.FABULA ? "time " : "") + place(i) + ": " + label(i), lines);
    }

    private String value(int i, String name) {
        return Cells.change(name, canon.get(i).row().score(name).orElse(Double.NaN),
                anchors.get(i).row().score(name).orElse(Double.NaN));
    }

    private String place(int i) {
        return Long.toString(anchors.get(i).row().anchor(sheet.axis()));
    }

    private String label(int i) {
        ScoreSheet.Anchor own = anchors.get(i);
        boolean same = Objects.equals(own.row().event(), canon.get(i).row().event());
        return (!own.occurs() ? "[gone] " : same && !canon.get(i).occurs() ? "[new] " : "")
                + Objects.requireNonNullElse(own.description(), "Before anything is told");
    }
}
