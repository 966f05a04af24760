package org.loom.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.api.operations.Causes;
import org.loom.api.operations.DoKeys;
import org.loom.api.operations.Independences;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.calculus.Independence;
import org.loom.causal.calculus.Preflight;
import org.loom.tests.Worlds;

/** Terms, routing, loops and the pre-flight. */
class IndependenceTest {
    private static final World TOLL_HOUSE = TollHouse.world();

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "Oda.guilt@29 | OdaSigns | | true",
        "Oda.guilt@OdaSigns | OdaSigns | | false",
        "Oda.trust | OdaSigns | | false",
        "Oda.trust | OdaSigns[Oda.trust=0.2] | | true",
        "REL::Oda::Bram::affinity | SaltFound | | false",
        "Oda.relationships.Bram.affinity@start | SaltFound | | true",
        "Oda.heard | Bram.status | | false",
        "Oda.heard | Bram.status | Tube.traffic | true",
        "Oda.beliefs.Ferry | BramLies.truth_value | | false",
        "Oda.beliefs.Ferry | Tube.open | BramLies | false",
        "SaltFound[OdaSigns=false] | Storm | | true",
        "SaltFound[OdaSigns=false] | SaltHidden | SaltFound | true",
        "OdaSigns[OdaSigns=false] | OdaSigns | | true",
        "BoatPasses[OdaSigns=false] | BoatPasses | SaltHidden OdaSigns BramBribes | false",
        "Storm | Storm | | false" })
    void separatesTerms(String left, String right, String given, boolean separated) {
        List<String> known = given == null ? List.of() : List.of(given.split(" "));
        assertEquals(separated, separated(TOLL_HOUSE, left, right, known, false));
        assertEquals(separated, separated(TOLL_HOUSE, right, left, known, false));
    }

    @Test
    void confoundersJoinSiblingsAndNothingElse() {
        assertFalse(separated(TOLL_HOUSE, "BramLies", "SaltFound", List.of("SaltHidden"), true));
        assertTrue(separated(TOLL_HOUSE, "BramLies", "Storm", List.of("SaltHidden"), true));
    }

    @Test
    void aPushWithNoSnapshotCounts() {
        World world = Worlds.world("entity A { trait fear 0.1  trait hope 0.5 }  outcome E { pushes A.fear 0.5 }");
        assertFalse(separated(world, "E", "A.fear@end", List.of(), false));
        assertTrue(separated(world, "E", "A.hope@end", List.of(), false));
    }

    /** In a loop, knowing what lies between two variables does not separate them. */
    @Test
    void aChangeDatedBeforeItsEventIsHandledAsALoop() {
        World world = Worlds.world("""
                entity A { trait hope 0.1 }
                outcome Start time 1
                outcome Middle time 8 { when Start and A.hope > 0.5 }
                outcome Last time 10 { because Middle  change A time 5 { trait hope 0.9 } }
                """);
        Independence verdict = Independences.test(world, List.of("Start"), List.of("Last"), List.of("Middle"), false);
        assertEquals(List.of("Start", "(loop)", "Last"),
                verdict.openPath().stream().map(Independence.Stop::variable).toList());
        Causes.Why why = Causes.of(world, "Last", List.of(), null);
        assertEquals(List.of(List.of("Middle"), List.of("Start")), why.causes());
        assertEquals(1, why.notes().size());
    }

    @Test
    void aParadoxElsewhereHidesNoCause() {
        World world = Worlds.world("""
                entity A { trait hope 0.9 }
                outcome Start time 1
                outcome Next time 2 { because Start }
                outcome Paradox time 10 { when Start or A.hope > 0.5  change A time 5 { trait hope 0 } }
                """);
        assertEquals(List.of(List.of("Start")), Causes.of(world, "Next", List.of(), null).causes());
    }

    @Test
    void ruleOneComparesWithCanonWhenThePinTakesHold() {
        assertEquals(query("Oda.guilt=0.1", "BramBribes=false", "Ledger.owner=Oda").interventions(),
                screen(query("Oda.guilt=0.1", "BramBribes=false", "Storm=false", "Ledger.owner=Oda")).consistent());
        assertEquals(List.of(), screen(query("Oda.guilt=0.1").from(35L)).consistent());
    }

    @Test
    void ruleTwoFindsEvidenceThatSaysNothingOfTheTargets() {
        WhatIfQuery query = query("OdaSigns=false").given(List.of("Storm", "SaltFound"));
        assertEquals(List.of("Storm"), screen(query, "BoatPasses").redundantEvidence());
        assertEquals(List.of("Storm"), screen(query).redundantEvidence());
        WhatIfQuery screened = query.given(List.of("SaltFound", "SaltHidden"));
        assertEquals(List.of("SaltFound"), screen(screened, "BoatPasses").redundantEvidence());
        assertEquals(List.of(),
                Preflight.run(TOLL_HOUSE.subject(), screened, List.of("BoatPasses"), true).redundantEvidence());
    }

    @Test
    void ruleThreeHeedsTimeAndOtherInterventions() {
        WhatIfQuery wary = query("Oda.trust=0.2");
        assertEquals(List.of(), screen(wary).excluded());
        assertEquals(List.of(), screen(wary.from(30L), "BoatPasses").excluded());
        assertEquals(wary.interventions(), screen(wary, "SaltFound").excluded());
        assertEquals(wary.interventions(), screen(wary.from(31L), "BoatPasses").excluded());
        assertEquals(wary.interventions(), screen(query("Oda.trust=0.2", "OdaSigns=true"), "BoatPasses").excluded());
    }

    private static boolean separated(World world, String left, String right, List<String> given, boolean confounders) {
        return Independences.test(world, List.of(left), List.of(right), given, confounders).dSeparated();
    }

    private static WhatIfQuery query(String... keys) {
        return WhatIfQuery.of(DoKeys.parse(TOLL_HOUSE.story(), List.of(keys)));
    }

    private static Preflight screen(WhatIfQuery query, String... targets) {
        return Preflight.run(TOLL_HOUSE.subject(), query, List.of(targets), false);
    }
}
