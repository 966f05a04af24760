package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.facts.check.Finding;
import org.loom.tests.Worlds;

/** Conditions against canon, and the author's own tests. */
class StoryTestsTest {
    private static final String WORLD = """
            entity Oda { trait trust 0.8 }
            choice Signs "Oda signs" { by Oda  when Oda.trust > 0.5  then Oda.trust = 0.4 }
            possible choice Looks "Oda looks" { when not Signs }
            """;

    private static List<String> errors(String text) {
        return Worlds.world(text).check().stream().filter(Finding::isError)
                .map(error -> error.origin().line() + " " + error.code() + ": " + error.message()).toList();
    }

    @Test
    void testsThatHoldAreSilent() {
        assertEquals(List.of(), errors(WORLD + """
                expect Signs and not Looks and Oda.trust = 0.4
                whatif Wary { do Oda.trust = 0.2  expect Looks and not Signs  expect Oda.trust < 0.3 at Looks }"""));
    }

    @Test
    void aFailurePointsAtItsLineAndExplainsItself() {
        assertEquals(List.of(
                "6 failed-expectation: Expected Signs in Wary, but \"Oda signs\" does not happen, because Oda's trust "
                        + "is 0.2, not above 0.5.",
                "8 failed-expectation: Expected Oda.trust > 0.5 and Signs at Signs, but Oda's trust is 0.4, not above "
                        + "0.5."),
                errors(WORLD + """
                        whatif Wary {
                            do Oda.trust = 0.2
                            expect Signs
                        }
                        expect Oda.trust > 0.5 and Signs at Signs"""));
    }

    @Test
    void aFailedExpectationDoesNotStopAnAnalysis() {
        assertTrue(Worlds.world(WORLD + "expect Looks").isSound());
    }

    @ParameterizedTest
    @ValueSource(strings = { "do Oda.trust > 0.2", "do (Signs or Looks)", "do not Signs  do Signs" })
    void anInterventionThatSetsNoOneValueIsReported(String lines) {
        assertTrue(errors(WORLD + "whatif Bad {\n" + lines + " }").get(0).startsWith("5 bad-test: "));
    }

    @Test
    void aConditionMustAgreeWithCanon() {
        assertEquals(List.of("2 contradicts-canon: Signs happens, but its condition does not hold: Oda's trust is 0.8, "
                + "not above 0.9. Change the condition, or mark the event possible."),
                errors(WORLD.replace("> 0.5", "> 0.9")));
        assertTrue(errors(WORLD.replace("not Signs", "Signs")).get(0).startsWith("3 contradicts-canon: Looks is"));
        assertFalse(Worlds.world(WORLD.replace("not Signs", "Signs")).isSound());
    }
}
