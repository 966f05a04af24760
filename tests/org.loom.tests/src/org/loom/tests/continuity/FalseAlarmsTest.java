package org.loom.tests.continuity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.loom.api.World;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Severity;
import org.loom.tests.Worlds;

/** Whole worlds, on which every finding has been read. */
class FalseAlarmsTest {

    @Test
    void macbethHasOnlyTheHolesThatItsFileHas() {
        List<String> warnings = World.open(Worlds.shared("macbeth.json")).check().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .map(finding -> finding.severity() + " " + finding.code() + " " + finding.nodes().get(0)).toList();
        assertEquals(List.of("WARNING change-before-trigger ENT_MACDUFF", "WARNING change-before-trigger ENT_LENNOX",
                "WARNING channel-closed EVT_UTT_PROPHECY_CAVERN",
                "WARNING unknowable EVT_UTT_LADY_MACBETH_SLEEPWALK_CONFESSION",
                "WARNING unknowable EVT_UTT_LADY_MACBETH_SLEEPWALK_CONFESSION",
                "WARNING unknowable EVT_MACDUFF_FLEES_TO_ENGLAND"), warnings);
    }

    @Test
    void aBranchIsNotBlamedForItsInterventions() {
        String world = """
                location Hall  location Yard  location Isle  path Hall <-> Yard
                entity Ann { at Hall  trait guilt 0.1 }  object Gun
                outcome One  outcome Two  outcome Three told 7
                change Ann time 2 { trait guilt 0.9  at Isle }
                """;
        assertEquals(Set.of("miracle-step", "unreachable", "no-payoff", "orphan-event", "telling-gap"),
                codes("world \"Canon\"\n" + world));
        assertEquals(Set.of(), codes("world \"Branch\" shadow\n" + world));
    }

    @Test
    void aMoveNeedsNoPathInAWorldWithNoMap() {
        assertEquals(Set.of(), codes("""
                location Hall  location Yard  entity Ann { at Hall }
                choice Leave { by Ann  at Yard  then Ann at Yard }
                """));
    }

    @Test
    void aRumourPassedOnTenThousandTimesIsSound() {
        StringBuilder world = new StringBuilder("location Inn\n");
        IntStream.range(0, 50).forEach(i -> world.append("entity P" + i + " { at Inn }\n"));
        world.append("choice E0 { by P0 }\n");
        IntStream.range(1, 10_000).forEach(i -> world.append("utterance E" + i + " { from P" + (i - 1) % 50 + " to P"
                + i % 50 + " at Inn about E0 true because E" + (i - 1) + " }\n"));
        assertEquals(Set.of(), codes(world.toString()));
    }

    private static Set<String> codes(String world) {
        return Worlds.world(world).check().stream().map(Finding::code).collect(Collectors.toSet());
    }
}
