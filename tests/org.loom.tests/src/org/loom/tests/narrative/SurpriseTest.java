package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.loom.narrative.Effect.SURPRISE;
import static org.loom.narrative.Effect.SURPRISE_LOCAL;
import static org.loom.tests.narrative.Measure.EXACT;
import static org.loom.tests.narrative.Measure.at;

import org.junit.jupiter.api.Test;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;

class SurpriseTest {
    private static final String FALL = """
            entity Ann { trait guilt 0.1 }
            outcome Calm  outcome Crime { then Ann.guilt = 0.9 }  outcome After
            """;
    /** The guess at Ann's guilt after one edge of moderate evidence. */
    private static final double REVISED = (2 * 0.5 + 0.5 * 0.9) / 2.5;

    private static double saturated(double p, double q) {
        return 1 - Math.exp(-(p * Math.log(p / q) + (1 - p) * Math.log((1 - p) / (1 - q))));
    }

    @Test
    void theCumulativeFormIsTheDistanceFromTheTruth() {
        assertEquals(0.7 * saturated(0.9, 0.5), at(FALL, SURPRISE, 1, "Ann"), EXACT);
        assertEquals(0.7 * saturated(0.9, REVISED), at(FALL, SURPRISE, 2, "Ann"), EXACT);
    }

    @Test
    void theLocalFormSpikesAtTheReveal() {
        assertEquals(0, at(FALL, SURPRISE_LOCAL, 1, "Ann"));
        assertEquals(0.7 * saturated(REVISED, 0.5), at(FALL, SURPRISE_LOCAL, 2, "Ann"), EXACT);
        assertEquals(0, at(FALL, SURPRISE_LOCAL, 3, "Ann"));
    }

    @Test
    void thePriorIsWhatAtLeastTwoOthersAreLike() {
        String bob = "entity Bob { trait guilt 0.1 } ";
        assertEquals(0.7 * saturated(0.9, 0.5), at(bob + FALL, SURPRISE, 1, "Ann"), EXACT);
        assertEquals(0.7 * saturated(0.9, 0.2), at(bob + "entity Cy { trait guilt 0.3 } " + FALL, SURPRISE, 1, "Ann"),
                EXACT);
    }

    @Test
    void traitsCountByTheirSalienceAndAreClipped() {
        String world = "entity Ann { trait moral_courage 1  trait wealth 0.5  trait humour 0.5 }  outcome Calm";
        assertEquals(0.7 * 0.85 * saturated(0.99, 0.5) / (0.85 + 0.3 + 0.55), at(world, SURPRISE, 1, "Ann"), EXACT);
    }

    @Test
    void edgesFromTheCharacterCountOnlyByTheEquations() {
        String world = "entity Ann { trait guilt 0.9 }  outcome Crime { by Ann  needs Ann strong }";
        assertEquals(0.7 * saturated(0.9, (1 + 0.3 * 0.9) / 2.3), at(world, SURPRISE, 1), EXACT);
        assertEquals(0.7 * saturated(0.9, 0.5), at(world, SURPRISE, 1, Measure.PUBLISHED), EXACT);
    }

    @Test
    void tellingOutOfOrderSurprisesButNotOnTheFabulaAxis() {
        String world = """
                entity Ann { trait guilt 0.5 }
                outcome End time 30 { on Ann }  outcome Start time 10 { on Ann }  outcome Middle time 20
                """;
        assertEquals(0.3 * 1, at(world, SURPRISE_LOCAL, 1), EXACT);
        assertEquals(0.3 * 0.5, at(world, SURPRISE_LOCAL, 2), EXACT);
        assertEquals(0, at(world, SURPRISE_LOCAL, 3));
        assertEquals(0.3 * 0.75, at(world, SURPRISE, 3), EXACT);
        assertEquals(0, at(world, SURPRISE, 30, ScoreQuery.ALL.along(ScoreAxis.FABULA)));
        assertEquals(0, at(world.replace("trait guilt 0.5", ""), SURPRISE, 3));
    }
}
