package org.loom.report;

import java.util.List;

import org.loom.facts.check.Finding;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.Scores;
import org.loom.report.internal.ArcsSection;
import org.loom.report.internal.CurvesSection;
import org.loom.report.internal.DiagramsSection;
import org.loom.report.internal.FindingsSection;
import org.loom.report.internal.Frame;
import org.loom.report.internal.Html;
import org.loom.report.internal.KnowledgeSection;
import org.loom.story.Story;

/** One HTML page about a world. It needs no other file, no network and no script, and no display to make it. */
public final class Report {
    private Report() {
    }

    /**
     * @param cast empty for the default cast
     */
    public static String html(String title, Story story, List<Finding> findings, List<String> cast,
            ScoreSettings settings) {
        ScoreQuery query = ScoreQuery.ALL.forCast(cast).with(settings);
        ScoreTable scores = Scores.of(story, query);
        Html page = new Html();
        Frame.open(page, title, story, scores);
        FindingsSection.write(page, findings);
        CurvesSection.write(page, story, query, scores);
        ArcsSection.write(page, story, scores.cast());
        KnowledgeSection.write(page, story, scores.cast());
        DiagramsSection.write(page, story, findings);
        Frame.close(page);
        return page.toString();
    }
}
