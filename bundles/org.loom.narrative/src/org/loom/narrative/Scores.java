package org.loom.narrative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.narrative.internal.Scorers;
import org.loom.story.Story;

/** Scores stories. */
public final class Scores {
    private static final int CAST_SIZE = 6;

    private Scores() {
    }

    /** Sweeps the telling once, however many anchors the query has. */
    public static ScoreTable of(Story story, ScoreQuery query) {
        List<String> cast = query.cast().isEmpty() ? defaultCast(story)
                : query.cast().stream().map(name -> story.entity(name).id()).distinct().toList();
        Telling telling = new Telling(story, cast, query.settings(), query.axis());
        Map<String, Scorer.Curve> curves = Scorers.curves(telling, query.scores());
        boolean told = query.axis() == ScoreAxis.SYUZHET;
        List<Long> anchors = query.anchors().isEmpty() ? anchors(story, query.axis())
                : query.anchors().stream().sorted().distinct().toList();
        List<ScoreTable.Row> rows = new ArrayList<>();
        for (long anchor : anchors) {
            long beat = told ? anchor : telling.beatAt(anchor);
            Map<String, Score> scores = new LinkedHashMap<>();
            curves.forEach((name, curve) -> scores.put(name, largest(curve.at(beat, query.parts() > 0), query)));
            int count = telling.revealed(beat);
            EventFact last = count == 0 ? null : telling.events().get(count - 1);
            long index = last == null ? 0 : last.told();
            rows.add(new ScoreTable.Row(told ? anchor : index, told ? telling.scene(beat).time() : anchor,
                    last == null ? null : last.id(), scores));
        }
        return new ScoreTable(query.axis(), query.settings(), cast, List.copyOf(curves.keySet()), rows);
    }

    private static Score largest(Score score, ScoreQuery query) {
        return score.parts().isEmpty() ? score
                : new Score(score.value(), score.parts().stream().filter(part -> part.amount() > 0)
                        .sorted(Comparator.comparingDouble(Score.Part::amount).reversed())
                        .limit(Math.max(0, query.parts())).toList(), score.tensions());
    }

    /** Every told index, or every time at which something happens, in order. */
    public static List<Long> anchors(Story story, ScoreAxis axis) {
        return (axis == ScoreAxis.SYUZHET ? story.told().stream().map(EventFact::told)
                : story.canon().stream().map(EventFact::time)).distinct().toList();
    }

    /** The six characters who most often act or are acted on. Of equals, the first to appear comes first. */
    public static List<String> defaultCast(Story story) {
        Map<String, Integer> appearances = new LinkedHashMap<>();
        story.facts().events().stream().filter(event -> !event.possible())
                .flatMap(event -> Stream.concat(event.actors().stream(), event.targets().stream()))
                .filter(id -> story.is(id, NodeKind.ENTITY)).forEach(id -> appearances.merge(id, 1, Integer::sum));
        return appearances.keySet().stream().sorted(Comparator.<String>comparingInt(appearances::get).reversed())
                .limit(CAST_SIZE).toList();
    }

    /** The names of all scores: the built-in ones, then the contributed ones. */
    public static List<String> names() {
        return Scorers.names();
    }

    /** The standard spelling of a score's name. Refuses an unknown one, with its nearest matches. */
    public static String name(String written) {
        return Scorers.standardName(written);
    }
}
