package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.loom.causal.Block;
import org.loom.causal.Shadow;
import org.loom.facts.AxisKey;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Validation;
import org.loom.model.Axis;
import org.loom.model.Status;
import org.loom.story.Story;

/** What becomes of canon's changes in a branch. */
class BranchStateTest {
    private static final String GUILT = """
            entity Ann { trait guilt 0.1  toward Bob affinity 0.5 }  entity Bob
            outcome First time 10 { then Ann.guilt = 0.7  then Ann.affinity toward Bob = 0.1 }
            outcome Second time 20 { then Ann.guilt = 0.85  then Ann.affinity toward Bob = -0.2 }
            outcome Relief time 30 { then Ann.guilt = 0.35 }
            outcome Pang time 40 { then Ann.guilt = 0.55 }
            """;
    private static final String RUMOUR = """
            entity Ann  entity Bob { believes Ann "Ann is at home" }  channel Wire { between Ann, Bob }
            utterance Early time 10 { from Ann to Bob via Wire true  then Bob believes Wire "The wire works" }
            utterance News time 20 { from Ann to Bob true  then Bob believes Ann "Ann has left" instead }
            change Bob time 30 { believes News "It was a shock" through News  believes Bob "I was told" over Wire }
            """;
    private static final AxisKey AFFINITY = new AxisKey("Ann", "Bob", Axis.AFFINITY);

    @Test
    void aSurvivingChangeKeepsItsStepAndIsClampedAfterEach() {
        Story branch = WhatIfs.of(GUILT, "First=false").story();

        assertEquals(List.of(0.1, 0.25, 0.0, 0.2),
                Stream.of(10, 20, 30, 40).map(time -> branch.at(time).entity("Ann").trait("guilt")).toList());
        assertEquals(0.2, branch.at(40).axis(AFFINITY));
    }

    @Test
    void anAxisStoredByItsLastValueHasAHistoryToo() {
        Shadow shadow = WhatIfs.of("""
                entity Ann { toward Bob affinity finally -0.3 inertia 0.5 }  entity Bob
                outcome First { shifts Ann.affinity toward Bob -0.8 }
                outcome Second { shifts Ann.affinity toward Bob -0.4  shifts Ann.fear toward Bob 0.5 }
                """, "First=false");

        assertEquals(0.3, shadow.canon().at(0).axis(AFFINITY));
        assertEquals(0.1, shadow.end().axis(AFFINITY));
        assertEquals(0.35, shadow.end().axis(new AxisKey("Ann", "Bob", Axis.FEAR)));
    }

    @Test
    void anImportedWorldsOddAxesDoNotSpoilTheWrittenBranch() {
        Shadow shadow = WhatIfs.of("""
                missing Ghost  object Cup  entity Ann { toward Bob fear finally -0.4 }  entity Bob
                outcome Fright { shifts Cup.fear toward Ann 0.5  shifts Ann.fear toward Ghost 0.5 }
                outcome Later time 9""", query -> query.from(5L), "Fright=false", "Ann.relationships.Bob.fear=0.5");

        assertEquals(List.of(), Validation.ofForm(shadow.world().facts()).stream().filter(Finding::isError).toList());
    }

    @Test
    void aPinHoldsFromItsTimeAndBlocksLaterSteps() {
        Shadow shadow = WhatIfs.of(GUILT, query -> query.from(20L), "Ann.guilt=0.7");

        assertEquals(List.of(0.1, 0.7, 0.7, 0.7),
                Stream.of(0, 10, 20, 40).map(time -> shadow.story().at(time).entity("Ann").trait("guilt")).toList());
        assertEquals(List.of(Block.Reason.PINNED, Block.Reason.PINNED, Block.Reason.PINNED),
                shadow.trace().blocked().stream().map(Block::reason).toList());
    }

    @Test
    void aSnapshotDatedBeforeItsTriggerFallsWithItAndTakesWhatReadIt() {
        Shadow shadow = WhatIfs.of("""
                entity Ann { trait fear 0.1 }
                outcome Root time 1
                outcome Hides time 6 { when Ann.fear > 0.5 }
                outcome Raid time 9 { because Root  change Ann time 5 { trait fear 0.9 } }
                """, "Root=false");

        assertEquals(List.of("Root", "Hides", "Raid"), shadow.prevented());
        assertEquals(0.1, shadow.end().entity("Ann").trait("fear"));
    }

    @Test
    void aParadoxEndsWithANote() {
        Shadow shadow = WhatIfs.of("""
                entity Ann { trait fear 0.1 }
                outcome Root time 1
                outcome Raid time 9 { when Root or Ann.fear < 0.5  change Ann time 5 { trait fear 0.9 } }
                """, "Root=false");

        assertTrue(shadow.trace().notes().get(0).contains("dated before its own event"));
    }

    @Test
    void beliefsGoWithTheEventThatBroughtThem() {
        Shadow shadow = WhatIfs.of(RUMOUR, "News=false");

        assertEquals(List.of("Ann is at home", "The wire works", "I was told"), WhatIfs.beliefs(shadow, "Bob"));
        assertEquals(2, shadow.trace().prunedBeliefs().size());
    }

    @Test
    void whatTurnsOutALieStillHappensButPersuadesNobody() {
        Shadow shadow = WhatIfs.of(RUMOUR, "News.truth_value=false");

        assertEquals(List.of(), shadow.prevented());
        assertEquals(List.of("Ann is at home", "The wire works", "I was told"), WhatIfs.beliefs(shadow, "Bob"));
    }

    @Test
    void aChannelSeveredInMidStoryKeepsWhatCameBefore() {
        assertEquals(List.of("The wire works", "Ann has left", "It was a shock"),
                WhatIfs.beliefs(WhatIfs.of(RUMOUR, query -> query.from(15L), "Wire=severed"), "Bob"));
        assertEquals(List.of("Ann has left", "It was a shock"),
                WhatIfs.beliefs(WhatIfs.of(RUMOUR, "Wire=severed"), "Bob"));
    }

    @Test
    void canonsRecoveryDoesNotRaiseTheBranchsDead() {
        Shadow shadow = WhatIfs.of("""
                entity Ann { ill }
                possible outcome Worsens { then Ann dead }
                outcome Spring { then Ann healthy }""", "Worsens=true");

        assertEquals(Status.DEAD, shadow.end().entity("Ann").status());
    }

    @Test
    void theTellingClosesOverFallenEventsAndMakesRoomForEnabledOnes() {
        Story branch = WhatIfs.of("""
                outcome A  outcome B  outcome C  possible outcome X { when not B }  possible outcome Y { when X }
                outcome D told 7""", "B=false").story();

        assertEquals(List.of("A 1", "C 2", "X 3", "Y 4", "D 8"),
                branch.told().stream().map(event -> event.id() + " " + event.told()).toList());
    }
}
