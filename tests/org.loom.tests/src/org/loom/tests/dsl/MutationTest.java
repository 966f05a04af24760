package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.loom.dsl.LoomFiles;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;

/** Spoils real texts at random. Whatever comes of it must be read without a crash, and explained. */
class MutationTest {

    private static final int ROUNDS = Integer.getInteger("loom.mutations", 800);
    private static final int LONGEST = 2500;

    @Test
    void aSpoiltTextIsExplainedAndNeverThrows() {
        Random random = new Random(11);
        List<Source> samples = Samples.all();
        int broken = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = samples.get(random.nextInt(samples.size())).text();
            text = text.length() <= LONGEST ? text : excerpt(text, random);
            for (int slips = 1 + random.nextInt(3); slips > 0 && !text.isEmpty(); slips--) {
                text = Samples.spoilt(text, random);
            }
            broken += check(text) ? 0 : 1;
        }
        assertTrue(broken > ROUNDS / 3 && broken < ROUNDS, broken + " broken texts");
    }

    private static boolean check(String text) {
        Reading reading = assertDoesNotThrow(() -> Samples.read(text), text);
        List<Finding> findings = assertDoesNotThrow(
                () -> Validation.run(reading, new Subject(reading.facts()), Set.of()), text);
        assertTrue(reading.whole() || findings.stream().anyMatch(Finding::isError), text);
        for (Finding finding : findings) {
            assertTrue(finding.origin().offset() + finding.origin().length() <= text.length(), text);
            assertFalse(finding.message().matches("(?s).*(RULE_|EOF|viable|mismatch|cannot be understood).*"),
                    finding + "\n" + text);
        }
        if (reading.whole()) {
            assertEquals(Samples.meaning(reading.facts()),
                    Samples.meaning(Samples.read(LoomFiles.format("test.loom", text)).facts()), text);
        }
        return reading.whole();
    }

    private static String excerpt(String text, Random random) {
        int from = Math.max(0, text.lastIndexOf("\n\n", random.nextInt(text.length())));
        int to = text.indexOf("\n\n", from + LONGEST / 2);
        return text.substring(from, to < 0 ? text.length() : to);
    }
}
