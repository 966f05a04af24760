package org.loom.report.internal;

import java.util.List;

import org.loom.facts.check.Output;
import org.loom.facts.check.Subject;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.Scores;
import org.loom.report.ScoreCsv;
import org.loom.story.Story;
import org.osgi.service.component.annotations.Component;

/** Has the workbench's builder keep every score of a world in a CSV file. */
@Component
public class ScoresOutput implements Output {
    @Override
    public String fileName() {
        return "scores.csv";
    }

    @Override
    public String render(Subject subject) {
        Story story = Story.of(subject);
        return ScoreCsv.of(List.of(new ScoreCsv.Series("", story, Scores.of(story, ScoreQuery.ALL))));
    }
}
