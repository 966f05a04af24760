package org.loom.api.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.loom.api.operations.Cursor;
import org.loom.facts.Numbers;
import org.loom.narrative.BranchScores;
import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.ScoreWords;
import org.loom.narrative.Scores;
import org.loom.story.Story;

/** The scores of canon, or of a branch beside canon, along the telling. It is worked out once, for any cursor. */
public final class Affect {
    private static final int PARTS = 6;

    private final Story canon;
    private final Story story;
    private final ScoreTable table;
    private final List<Strip.Stop> stops;
    private final List<Curve> curves;

    /** The story is a branch of canon, or canon itself. */
    public Affect(Story canon, Story story) {
        this.canon = canon;
        this.story = story;
        // A stored version may have lost nodes. Then its rows cannot be matched with canon's, and it stands alone.
        boolean beside = story != canon && canon.facts().nodes().stream()
                .allMatch(node -> story.is(node.id(), node.family()));
        BranchScores both = beside ? BranchScores.of(canon, story, ScoreQuery.ALL) : null;
        table = both == null ? Scores.of(story, ScoreQuery.ALL) : both.branch();
        stops = IntStream.range(0, table.rows().size()).mapToObj(i -> Strip.stop(canon, story,
                String.valueOf(table.rows().get(i).event()), i + 1L)).toList();
        curves = table.names().stream().map(name -> new Curve(name, ScoreWords.title(name), values(table, name),
                both == null ? List.of() : values(both.canon(), name))).toList();
    }

    public boolean isOf(Story otherCanon, Story otherStory) {
        return canon == otherCanon && story == otherStory;
    }

    /** One for each score, with a value after each event of the strip. */
    public List<Curve> curves() {
        return curves;
    }

    public Strip strip(Cursor cursor) {
        long reached = cursor.point(story).told();
        return Strip.of(stops, cursor, stop -> stop.event().told() <= reached);
    }

    /** What makes up a score at the cursor. */
    public Sheet why(String score, Cursor cursor) {
        int place = strip(cursor).cursor() - 1;
        if (place < 0) {
            return Sheet.titled("Nothing has been told yet.");
        }
        Score found = Scores.of(story, ScoreQuery.ALL.forCast(table.cast()).only(List.of(score))
                .at(List.of(stops.get(place).event().told())).explained(PARTS)).rows().get(0).score(score);
        Double value = found.value();
        return Sheet.titled(ScoreWords.title(score) + (value == null ? " does not apply" : " " + Words.number(value))
                + ", after: " + stops.get(place).label())
                .with("", found.parts().stream().map(part -> Line.of(ScoreWords.of(part, story),
                        Numbers.text(part.amount(), 3), part.node() != null ? part.node() : part.character())))
                .with("", Effect.named(score).stream().map(effect -> Line.of("", ScoreWords.meaning(effect), null)));
    }

    private static List<Double> values(ScoreTable scores, String name) {
        return Arrays.stream(scores.curve(name)).boxed().toList();
    }
}
