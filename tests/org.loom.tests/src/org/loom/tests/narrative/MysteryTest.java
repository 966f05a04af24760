package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.loom.narrative.Effect.MYSTERY;
import static org.loom.tests.narrative.Measure.EXACT;
import static org.loom.tests.narrative.Measure.at;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.Tunable;

class MysteryTest {
    /** Told backward. Stab weighs 0.85 * 0.75 for Body, and Plot 0.55 * 0.75 * 0.4. */
    private static final String MURDER = """
            entity Ann
            object Knife
            outcome Body time 3 { on Ann  because Stab force 10 strong physical  needs Knife force 4 }
            outcome Stab time 2 { because Plot force 8 social }
            choice Plot time 1
            """;
    private static final double STAB = 0.85 * 0.75;
    private static final double PLOT = 0.55 * 0.75 * 0.4;

    @Test
    void isTheWeightedShareOfUntoldCauses() {
        assertEquals(0, at(MURDER, MYSTERY, 0));
        assertEquals(1, at(MURDER, MYSTERY, 1));
        assertEquals(PLOT / (STAB + PLOT), at(MURDER, MYSTERY, 2), EXACT);
        assertEquals(0, at(MURDER, MYSTERY, 3));
    }

    @Test
    void thePublishedProfileNeverRevealsWhatIsNoEvent() {
        double knife = 0.85 * 0.2;
        assertEquals(knife / (STAB + PLOT + knife), at(MURDER, MYSTERY, 3, Measure.PUBLISHED), EXACT);
    }

    @Test
    void namesTheHiddenCauses() {
        assertEquals(List.of("Stab", "Plot"),
                Measure.score(MURDER, MYSTERY, 1, ScoreQuery.ALL).parts().stream().map(Score.Part::node).toList());
    }

    @Test
    void anOlderPuzzleFades() {
        String world = """
                entity Ann
                outcome Old time 5 { on Ann  because Secret }
                outcome Known time 2
                outcome New time 6 { on Ann  because Known }
                outcome Secret time 1
                """;
        double faded = Math.exp(-2 / 8.0);
        assertEquals(faded / (faded + 1), at(world, MYSTERY, 3), EXACT);
    }

    @Test
    void aLonePuzzleCountsHoweverOld() {
        String world = "entity Ann  outcome Old time 5 { on Ann  because Secret }  outcome Secret time 1 told 900000";
        assertEquals(1, at(world, MYSTERY, 899_999));
    }

    @Test
    void depthLimitsTheAncestorsButNotTheirStrongestPath() {
        String world = """
                entity Ann
                outcome Body time 4 { on Ann  because Near force 10 strong  because Root force 1 weak }
                outcome Near time 3 { because Far force 10 strong }
                outcome Far time 2 { because Root force 10 strong }
                outcome Root time 1
                """;
        double root = 0.75 * 0.75 * 0.75;
        assertEquals(root / (root + 0.75), at(world, MYSTERY, 2, Measure.tuned(Tunable.MYSTERY_PATH_DECAY_DEPTH, 1)),
                EXACT);
    }

    @Test
    void aRoadNotTakenIsNoCause() {
        String world = """
                entity Ann { trait fear 0.1 }
                outcome Seen { on Ann }
                possible outcome Never { on Ann  then Ann.fear = 0.9 }
                """;
        assertEquals(0, at(world, MYSTERY, 1));
    }
}
