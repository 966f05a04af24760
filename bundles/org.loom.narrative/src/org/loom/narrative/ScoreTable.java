package org.loom.narrative;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The scores of one story.
 *
 * @param names the scores that each row has, the built-in ones first
 * @param rows in the order of their anchors
 */
public record ScoreTable(ScoreAxis axis, ScoreSettings settings, List<String> cast, List<String> names,
        List<Row> rows) {
    /**
     * The scores at one anchor.
     *
     * @param syuzhet the anchor; on the fabula axis, the telling index of the event
     * @param fabula the time of the event; on the fabula axis, the anchor
     * @param event the last one that the reader has met, if any
     */
    public record Row(long syuzhet, long fabula, @Nullable String event, Map<String, Score> scores) {
        public Row {
            scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
        }

        public Score score(String name) {
            return Objects.requireNonNull(scores.get(name), name);
        }

        public Score score(Effect effect) {
            return score(effect.key());
        }

        public long anchor(ScoreAxis along) {
            return along == ScoreAxis.SYUZHET ? syuzhet : fabula;
        }
    }

    public ScoreTable {
        cast = List.copyOf(cast);
        names = List.copyOf(names);
        rows = List.copyOf(rows);
    }

    /** One score in every row; NaN where it does not apply. */
    public double[] curve(String name) {
        return rows.stream().mapToDouble(row -> row.score(name).orElse(Double.NaN)).toArray();
    }
}
