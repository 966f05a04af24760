package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.loom.causal.Physics;
import org.loom.causal.Shadow;
import org.loom.facts.AxisKey;
import org.loom.facts.BeliefFact;
import org.loom.model.Axis;
import org.loom.model.Status;
import org.loom.story.Story;

/** Rung 3. */
class AbductionTest {
    private static final String QUEEN = """
            entity Queen {
                trait guilt 0 inertia 0.2  trait resolve 1 inertia 0.55  toward King affinity 0.8 inertia 0.5 weak
            }
            entity King { trait fear 0.2 }  entity Maid
            channel Murmur { between King, Queen intelligibility 0.2 }
            outcome Murder time 10
            outcome Sleepless time 20 {
                then Queen.guilt = 0.95  then Queen.resolve = 0.2  then Queen.affinity toward King = 0.3
                then Queen believes Murder "The blood will not wash out"  then King.fear += 0.6 force 10
            }
            utterance Mutter time 30 { from King via Murmur  then Queen believes King "He is mad" }
            utterance Comfort time 40 { from Maid false  then Queen believes Maid "All is well"  then King.fear = 0 }
            outcome Death time 50 { then Queen dead }
            """;

    private static Shadow given(String evidence, Physics physics) {
        return WhatIfs.of(QUEEN, query -> query.given(List.of(evidence)).under(physics), "Murder=false");
    }

    @Test
    void theBlendGivesThePapersNumbersAndStandsForTheLaterSteps() {
        Shadow shadow = given("Queen", Physics.DEFAULT);

        assertEquals(0, shadow.story().at(9).entity("Queen").trait("guilt"));
        assertEquals(0.792, shadow.story().at(10).entity("Queen").trait("guilt"), 5e-4);
        assertEquals(0.792, shadow.end().entity("Queen").trait("guilt"), 5e-4);
        assertEquals(0.484, shadow.end().entity("Queen").trait("resolve"), 5e-4);
        assertEquals(Map.of("guilt", 0.95, "resolve", -0.8, "rel.King.affinity", -0.5),
                shadow.trace().hiddenDeltas().get("Queen"));
        assertEquals(Status.DEAD, shadow.end().entity("Queen").status());
    }

    @Test
    void anAxisIsBlendedByTheStrengthOfItsEvidence() {
        assertEquals((0.5 * 0.8 + 0.3 / 3) / (0.5 + 1.0 / 3),
                given("Queen", Physics.DEFAULT).end().axis(new AxisKey("Queen", "King", Axis.AFFINITY)), 1e-9);
    }

    @Test
    void theLegacyBlendIsDampedByInertiaAlone() {
        assertEquals(0.8 * 0.95, given("Queen", new Physics(false, 0, false, true)).end().entity("Queen")
                .trait("guilt"), 1e-9);
    }

    @Test
    void onlyBeliefsThatWereUnderstoodAndNotLiesAreCarriedBack() {
        Shadow shadow = given("Queen", Physics.DEFAULT);

        assertEquals(List.of("The blood will not wash out"),
                shadow.story().at(10).entity("Queen").beliefs().stream().map(BeliefFact::text).toList());
        assertEquals(List.of("The blood will not wash out", "He is mad", "All is well"),
                WhatIfs.beliefs(shadow, "Queen"));
    }

    @Test
    void anEventAsEvidenceActsAtOnceAndOnlyOnce() {
        Story branch = given("Sleepless", Physics.DEFAULT).story();

        assertEquals(0.2 + 0.6 * 0.5, branch.at(10).entity("King").trait("fear"), 1e-9);
        assertEquals(0.5, branch.at(20).entity("King").trait("fear"), 1e-9);
    }

    @Test
    void aLieIsNoEvidence() {
        Shadow shadow = given("Comfort", Physics.DEFAULT);

        assertEquals(Map.of(), shadow.trace().hiddenDeltas());
        assertEquals(List.of("\"Comfort\" is false or performative, so it is no evidence."), shadow.trace().notes());
    }
}
