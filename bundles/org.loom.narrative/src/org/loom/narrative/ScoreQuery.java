package org.loom.narrative;

import java.util.List;

/**
 * What to score.
 *
 * @param anchors empty for every told index, or on the fabula axis for every time at which something happens
 * @param cast empty for the six characters who most often act or are acted on
 * @param scores the names of the scores; empty for all, contributed ones included
 * @param parts how many of its largest parts each score names; 0 for none, which is much faster
 */
public record ScoreQuery(List<Long> anchors, List<String> cast, List<String> scores, ScoreAxis axis,
        ScoreSettings settings, int parts) {
    /** Every score at every told index. */
    public static final ScoreQuery ALL = new ScoreQuery(List.of(), List.of(), List.of(), ScoreAxis.SYUZHET,
            ScoreSettings.STANDARD, 0);

    public ScoreQuery {
        anchors = List.copyOf(anchors);
        cast = List.copyOf(cast);
        scores = List.copyOf(scores);
    }

    public ScoreQuery at(List<Long> others) {
        return new ScoreQuery(others, cast, scores, axis, settings, parts);
    }

    public ScoreQuery forCast(List<String> others) {
        return new ScoreQuery(anchors, others, scores, axis, settings, parts);
    }

    public ScoreQuery only(List<String> others) {
        return new ScoreQuery(anchors, cast, others, axis, settings, parts);
    }

    public ScoreQuery along(ScoreAxis other) {
        return new ScoreQuery(anchors, cast, scores, other, settings, parts);
    }

    public ScoreQuery with(ScoreSettings others) {
        return new ScoreQuery(anchors, cast, scores, axis, others, parts);
    }

    public ScoreQuery explained(int count) {
        return new ScoreQuery(anchors, cast, scores, axis, settings, count);
    }
}
