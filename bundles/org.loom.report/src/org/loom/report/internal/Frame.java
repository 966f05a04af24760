package org.loom.report.internal;

import org.loom.facts.Names;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.ScoreWords;
import org.loom.story.Story;

/** The head, the heading and the foot of the page. */
public final class Frame {
    private static final String STYLE = """
            <style>
            body { margin: 0 auto; padding: 2rem 1.5rem; max-width: 68rem; color: #22262b; background: #fff;
              font: 15px/1.5 system-ui, "Segoe UI", "DejaVu Sans", sans-serif; overflow-wrap: break-word; }
            h1, h2 { font-family: Georgia, "DejaVu Serif", serif; font-weight: normal; }
            h1 { font-size: 2.3rem; margin: 0; }
            h2 { font-size: 1.5rem; margin: 2.6rem 0 .6rem; border-bottom: 1px solid #d5d9de; }
            h3 { font-size: 1.05rem; margin: 1.2rem 0 .1rem; }
            p { margin: .35rem 0; } a { color: #0b62a4; } nav a { margin-right: 1.2rem; }
            .note, footer { color: #5b6470; font-size: .88rem; } footer { margin-top: 3rem; }
            .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr));
              gap: .6rem 2.5rem; }
            .grid > div { break-inside: avoid; min-width: 0; }
            .chart { position: relative; margin: .9rem .6rem 1.7rem 2.4rem; font-size: .75rem; color: #5b6470; }
            .chart img { display: block; width: 100%; }
            .chart span { position: absolute; white-space: nowrap; }
            .chart .y { right: 100%; margin-right: .4rem; transform: translateY(-50%); }
            .chart .x { top: 100%; transform: translateX(-50%); }
            .chart .at { top: 0; bottom: 0; } .chart .at:hover { background: #22262b18; }
            .legend { font-size: .85rem; } .legend span { margin-right: 1rem; display: inline-block; }
            .legend i { display: inline-block; width: 1rem; height: 4px; margin-right: .35rem; vertical-align: middle; }
            ul { margin: .2rem 0; padding-left: 1.2rem; font-size: .88rem; }
            .scroll { overflow-x: auto; } table { border-collapse: collapse; width: 100%; font-size: .88rem; }
            th, td { padding: .3rem .5rem; border-bottom: 1px solid #e6e9ec; text-align: left; vertical-align: top; }
            thead th { vertical-align: bottom; color: #5b6470; } tbody th { font-weight: normal; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            .who { font-size: .72rem; } .who td, .who thead th { text-align: center; padding: .3rem .15rem; }
            .who td { border: 1px solid #e6e9ec; vertical-align: middle; line-height: 1.2; }
            .who tbody th { min-width: 11rem; font-size: .84rem; }
            @media screen and (min-width: 90rem) { .wide { margin: 0 -9rem; } }
            .knows { background: #e2f1e8; } .misled { background: #fbe1d3; font-weight: bold; }
            .error { color: #b3261e; font-weight: bold; } .warning { color: #965a00; } .info { color: #5b6470; }
            .place { white-space: nowrap; color: #5b6470; }
            .figure { max-width: 100%; height: auto; }
            summary { cursor: pointer; margin: 1rem 0 .4rem; color: #0b62a4; }
            </style>""";

    private Frame() {
    }

    public static void open(Html page, String title, Story story, ScoreTable scores) {
        page.add("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")
                .add("<meta http-equiv=\"Content-Security-Policy\" "
                        + "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">")
                .add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .add("<title>%s</title>", title).add(STYLE).add("</head>\n<body>\n<h1>%s</h1>", title);
        int possible = story.events().size() - story.told().size();
        page.add("<p>%s, %s and %s.", Html.count(story.told().size(), "told event"),
                Html.count(possible, "possible one"), Html.count(story.facts().entities().size(), "character"));
        if (!scores.cast().isEmpty()) {
            page.add("The reader follows %s.", Names.list(scores.cast().stream().map(story::name).toList(), "and"));
        }
        ScoreWords.of(scores.settings()).ifPresent(words -> page.add("%s", words));
        page.add("</p>\n<nav><a href=\"#findings\">Findings</a> <a href=\"#curves\">What the reader feels</a> "
                + "<a href=\"#arcs\">Trait arcs</a> <a href=\"#knowledge\">Who knows what</a> "
                + "<a href=\"#diagrams\">Diagrams</a></nav>");
    }

    public static void close(Html page) {
        page.add("<footer>Made by Loom Workbench. The scores follow the equations of David Wilmot's Shadow-Loom paper."
                + "</footer>\n</body>\n</html>");
    }
}
