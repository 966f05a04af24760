package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.loom.api.operations.Evaluating;
import org.loom.directive.Target;
import org.loom.narrative.Effect;
import org.loom.tests.Worlds;
import org.loom.writing.Scorecard;

/** The measures of a whole story. */
class ScorecardTest {

    private static Scorecard card(String loom, Target... targets) {
        return Evaluating.measure(Worlds.world(loom), List.of(), List.of(targets));
    }

    @Test
    void aSoundStoryPasses() {
        Scorecard card = card(Tolls.WORLD);
        assertTrue(card.overallPass(), card.toString());
        assertNull(card.affectiveFeedback().affectiveLoss());
    }

    @Test
    void aDeadActorIsAMiracleStep() {
        Scorecard card = card(Tolls.WORLD + "choice Rows time 60 { by Wim  because Confession }");
        assertFalse(card.overallPass());
        assertEquals(1, card.causalFeedback().miracleStepsDetected().size());
    }

    @Test
    void aCauseFromNowhereIsNotForeshadowed() {
        Scorecard card = card(Tolls.WORLD + """
                outcome Will time 1 { }
                outcome Inherits time 70 { on Oda  because Will }
                """);
        assertEquals(List.of("Will"), card.causalFeedback().unforeshadowed());
        assertEquals(0.5, card.causalFeedback().foreshadowingPayoffScore());
        assertFalse(card.overallPass());
    }

    @Test
    void aTargetIsHeldAgainstThePeak() {
        assertEquals(0.7, card(Tolls.WORLD, Target.of(Effect.FEAR, 0.9)).affectiveFeedback().affectiveLoss(), 1e-9);
        assertFalse(card(Tolls.WORLD, Target.of(Effect.FEAR, 0.9)).overallPass());
        assertTrue(card(Tolls.WORLD, Target.of(Effect.FEAR, 0.5)).overallPass());
    }
}
