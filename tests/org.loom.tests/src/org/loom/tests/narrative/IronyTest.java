package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.loom.narrative.Effect.DRAMATIC_IRONY;
import static org.loom.tests.narrative.Measure.EXACT;
import static org.loom.tests.narrative.Measure.at;

import org.junit.jupiter.api.Test;

class IronyTest {
    private static final String CAST = "entity Ann  entity Bob  entity Cy  ";
    private static final String THEFT = "choice Theft { by Bob }  ";
    /** One physical event of which Ann knows nothing, with no scene of hers ahead. */
    private static final double GAP = 0.85 * 0.4;

    @Test
    void theBlindestCharacterCountsMost() {
        assertEquals(GAP / 2, at(CAST + THEFT, DRAMATIC_IRONY, 1, "Ann"), EXACT);
        assertEquals(0, at(CAST + THEFT, DRAMATIC_IRONY, 1, "Bob"));
        assertEquals(0.6 * GAP / 2 + 0.4 * GAP / 4, at(CAST + THEFT, DRAMATIC_IRONY, 1, "Ann", "Bob"), EXACT);
    }

    @Test
    void aComingSceneSharpensItAndActingRaisesIt() {
        String world = CAST + THEFT + "outcome Rain  choice Enters { by Ann }";
        assertEquals(0.85 * Math.exp(-2 / 6.0) / 2, at(world, DRAMATIC_IRONY, 1, "Ann"), EXACT);
        assertEquals(1.15 * 2 * GAP / 4, at(world, DRAMATIC_IRONY, 3, "Ann"), EXACT);
    }

    @Test
    void aFlashbackExposesNothingLater() {
        String world = CAST + "choice Theft time 5 { by Bob }  choice Youth time 1 { by Ann }";
        assertEquals(GAP / 2, at(world, DRAMATIC_IRONY, 1, "Ann"), EXACT);
    }

    @Test
    void intensityIsTheWeight() {
        assertEquals(3 * GAP / 4, at(CAST + "choice Theft { by Bob  intensity 3 }", DRAMATIC_IRONY, 1, "Ann"), EXACT);
    }

    @Test
    void anyBeliefAboutTheActorRaisesItUntilItIsForgotten() {
        String world = "entity Ann { believes Bob \"honest\" }  entity Bob  " + THEFT
                + "outcome Doubt { then Ann forgets Bob }";
        assertEquals(1.5 * GAP / 2, at(world, DRAMATIC_IRONY, 1, "Ann"), EXACT);
        assertEquals((GAP + 0.45 * 0.4) / 3, at(world, DRAMATIC_IRONY, 2, "Ann"), EXACT);
    }

    @Test
    void evenALieClosesTheGapIfItIsUnderstood() {
        String world = CAST + THEFT + """
                channel Tube { between Bob, Ann, Cy intelligibility 0.2 }
                utterance Lie { from Bob to Ann, Cy via Tube about Theft says "Not I." false }
                """;
        assertEquals(0, at(world, DRAMATIC_IRONY, 2, "Ann"));
        assertEquals(2 * GAP / 3, at(world, DRAMATIC_IRONY, 2, "Cy"), EXACT);
    }

    @Test
    void aBeliefCountsOnlyIfItCouldHaveArrived() {
        String world = """
                entity Ann { believes Theft "Bob did it" over Tube }
                entity Cy { believes Theft "Bob did it" over Tube }
                entity Bob
                channel Tube { between Ann, Cy intelligibility 0.2 }
                """ + THEFT;
        assertEquals(0, at(world, DRAMATIC_IRONY, 1, "Ann"));
        assertEquals(GAP / 2, at(world, DRAMATIC_IRONY, 1, "Cy"), EXACT);
    }
}
