package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.Scores;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** The paper's Macbeth, against the figures of an independent implementation of the same rules. */
class PublishedCurvesTest {
    private static final List<Long> ANCHORS = List.of(1L, 4L, 7L, 10L, 13L, 16L, 19L, 22L, 25L, 28L, 31L, 32L);

    @ParameterizedTest
    @CsvSource({ "mystery, 0.005, 0.99 0.93 0.87 0.73 0.66 0.61 0.59 0.55 0.41 0.37 0.28 0.28",
        "dramatic_irony, 0.0005, 0.209 0.379 0.401 0.483 0.367 0.387 0.564 0.564 0.626 0.614 0.622 0.411",
        "suspense, 0.0005, 0.188 0.185 0.161 0.085 0.085 0.102 0.113 0.116 0.181 0.239 0 0",
        "surprise, 0.0005, 0.110 0.098 0.082 0.065 0.057 0.053 0.052 0.052 0.041 0.039 0.038 0.038",
        "surprise_local, 0.0005, 0.003 0 0.003 0 0 0 0 0 0 0 0 0" })
    void matchesToThePrintedDigit(String score, double rounding, String printed) {
        Story story = World.open(Worlds.shared("macbeth.json")).story();
        assertArrayEquals(Arrays.stream(printed.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                Scores.of(story, Measure.PUBLISHED.at(ANCHORS)).curve(score), rounding);
    }

    @Test
    void theEquationsLetMysteryReachZero() {
        Story story = World.open(Worlds.shared("macbeth.json")).story();
        assertEquals(0, Scores.of(story, ScoreQuery.ALL.at(List.of(32L))).curve("mystery")[0]);
    }
}
