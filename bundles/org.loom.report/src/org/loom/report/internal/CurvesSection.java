package org.loom.report.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.loom.narrative.Effect;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.ScoreWords;
import org.loom.narrative.Scores;
import org.loom.story.Story;

/** The four curves, each with the events behind its peak; then the emotions, and the figures. */
public final class CurvesSection {
    private static final int PARTS = 3;
    private static final int MOST_ROWS = 1000;

    private final Html page;
    private final Story story;
    private final ScoreQuery query;
    private final ScoreTable table;
    private final Chart chart;

    private CurvesSection(Html page, Story story, ScoreQuery query, ScoreTable table) {
        this.page = page;
        this.story = story;
        this.query = query;
        this.table = table;
        chart = new Chart(table.rows().stream().mapToDouble(ScoreTable.Row::syuzhet).toArray(),
                table.rows().stream().map(row -> row.syuzhet() + ". " + label(row, story)).toList());
    }

    public static void write(Html page, Story story, ScoreQuery query, ScoreTable table) {
        page.add("<h2 id=\"curves\">What the reader feels</h2>");
        if (table.rows().isEmpty()) {
            page.add("<p>Nothing is told yet.</p>");
        } else {
            new CurvesSection(page, story, query, table).write();
        }
    }

    private void write() {
        page.add("<p class=\"note\">From left to right, the events as they are told. Each chart has its own scale. "
                + "Point at one to see the event.</p>\n<div class=\"grid\">");
        Arrays.stream(Effect.values()).filter(effect -> !effect.isEmotion())
                .forEach(effect -> curve(ScoreWords.meaning(effect), effect.key()));
        table.names().stream().filter(name -> Effect.named(name).isEmpty() && applies(name))
                .forEach(name -> curve("A contributed score.", name));
        List<String> emotions = Arrays.stream(Effect.values()).filter(Effect::isEmotion).map(Effect::key)
                .filter(this::applies).toList();
        if (!emotions.isEmpty()) {
            page.add("<div><h3>Emotions</h3><p class=\"note\">What the cast's traits show at the time of each event."
                    + "</p>");
            chart.curves(page, "The emotions along the telling", curves(emotions));
            page.add("</div>");
        }
        page.add("</div>");
        figures();
    }

    private boolean applies(String name) {
        return Arrays.stream(table.curve(name)).anyMatch(Double::isFinite);
    }

    private Map<String, double[]> curves(List<String> names) {
        Map<String, double[]> curves = new LinkedHashMap<>();
        names.forEach(name -> curves.put(ScoreWords.title(name), table.curve(name)));
        return curves;
    }

    private void curve(String meaning, String name) {
        page.add("<div><h3>%s</h3><p class=\"note\">%s</p>", ScoreWords.title(name), meaning);
        chart.curves(page, ScoreWords.title(name) + " along the telling", curves(List.of(name)));
        ScoreTable.Row peak = Collections.max(table.rows(), Comparator.comparing(row -> row.score(name).orElse(0)));
        double height = peak.score(name).orElse(0);
        if (height == 0) {
            page.add("<p>It is 0 throughout.</p></div>");
            return;
        }
        page.add("<p><strong>Peak %s</strong> at %s: %s</p>\n<ul>", figure(height), peak.syuzhet(),
                label(peak, story));
        Scores.of(story, query.only(List.of(name)).at(List.of(peak.syuzhet())).explained(PARTS)).rows().get(0)
                .score(name).parts().forEach(part -> page.add("<li>%s</li>", ScoreWords.of(part, story)));
        page.add("</ul></div>");
    }

    private void figures() {
        List<String> names = table.names().stream().filter(this::applies).toList();
        page.add("<details><summary>The scores, event by event</summary>\n<div class=\"scroll\"><table><thead><tr>"
                + "<th>Told</th><th>Event</th>");
        names.forEach(name -> page.add("<th class=\"number\">%s</th>", ScoreWords.title(name)));
        page.add("</tr></thead><tbody>");
        table.rows().stream().limit(MOST_ROWS).forEach(row -> {
            page.add("<tr><td class=\"number\">%s</td><td>%s</td>", row.syuzhet(), label(row, story));
            names.forEach(name -> page.add("<td class=\"number\">%s</td>", figure(row.score(name).orElse(Double.NaN))));
            page.add("</tr>");
        });
        page.add("</tbody></table></div>").more(MOST_ROWS, table.rows().size(), "events", "score").add("</details>");
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.2f", value);
    }

    private static String label(ScoreTable.Row row, Story story) {
        String event = row.event();
        return event == null ? "" : story.name(event);
    }
}
