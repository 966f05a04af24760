package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.loom.tests.narrative.Measure.EXACT;
import static org.loom.tests.narrative.Measure.at;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreTable;
import org.loom.narrative.ScoreWords;
import org.loom.narrative.Scores;
import org.loom.tests.Worlds;

class EmotionTest {
    private static final String WORLD = """
            entity Ann { trait fear 0.2  trait courage 0.9 }
            entity Bob { trait paranoia 0.6 }
            outcome Ghost time 9 { on Ann, Bob  then Ann.fear = 0.8 }
            outcome Childhood time 1 { on Ann }
            """;

    @Test
    void isOneMeanOverAllMatchingTraitsAtTheTimeOfTheScene() {
        assertEquals((0.8 + 0.1 + 0.6) / 3, at(WORLD, Effect.FEAR, 1), EXACT);
        assertEquals((0.2 + 0.1 + 0.6) / 3, at(WORLD, Effect.FEAR, 2), EXACT);
        assertEquals((0.2 + 0.4) / 2, at(WORLD, Effect.JOY, 1), EXACT);
    }

    @Test
    void doesNotApplyWithoutAMatchingTrait() {
        assertNull(Measure.score(WORLD, Effect.LOVE, 1, ScoreQuery.ALL).value());
    }

    @Test
    void namesTheEventThatSetTheTrait() {
        assertEquals("Ann's fear, since: Ghost",
                ScoreWords.of(Measure.score(WORLD, Effect.FEAR, 1, ScoreQuery.ALL).parts().get(0),
                        Worlds.story(WORLD)));
    }

    @Test
    void theFabulaAxisHasARowForEachTime() {
        ScoreTable table = Scores.of(Worlds.story(WORLD), ScoreQuery.ALL.along(ScoreAxis.FABULA));
        assertEquals(List.of("1 2 Childhood", "9 1 Ghost"),
                table.rows().stream().map(row -> row.fabula() + " " + row.syuzhet() + " " + row.event()).toList());
        assertEquals(0.3, table.curve("fear")[0], EXACT);
        assertEquals(0.5, table.curve("fear")[1], EXACT);
    }
}
