package org.loom.tests.narrative;

import java.util.List;

import org.loom.narrative.Effect;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Scores;
import org.loom.narrative.Tunable;
import org.loom.tests.Worlds;

/** Reads single scores from small worlds. */
final class Measure {
    static final double EXACT = 1e-9;
    static final ScoreQuery PUBLISHED = ScoreQuery.ALL
            .with(ScoreSettings.STANDARD.with(ScoreSettings.Profile.PUBLISHED));

    private Measure() {
    }

    static Score score(String loom, Effect effect, long anchor, ScoreQuery query) {
        return Scores.of(Worlds.story(loom), query.at(List.of(anchor)).explained(Integer.MAX_VALUE)).rows().get(0)
                .score(effect);
    }

    static double at(String loom, Effect effect, long anchor, ScoreQuery query) {
        return score(loom, effect, anchor, query).orElse(Double.NaN);
    }

    static double at(String loom, Effect effect, long anchor, String... cast) {
        return at(loom, effect, anchor, ScoreQuery.ALL.forCast(List.of(cast)));
    }

    static ScoreQuery tuned(Tunable tunable, double value, String... cast) {
        return ScoreQuery.ALL.forCast(List.of(cast)).with(ScoreSettings.STANDARD.with(tunable, value));
    }
}
