package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.loom.api.operations.ResultJson;
import org.loom.api.operations.ScoreSheet;
import org.loom.api.operations.Scoring;
import org.loom.directive.Directive;
import org.loom.directive.Director;
import org.loom.directive.Target;
import org.loom.narrative.ScoreQuery;
import org.loom.tests.Worlds;

/** {@link BodyCount} is registered as a component, and nothing else knows of it. */
class ContributedScorerTest {
    private static final String DUEL = """
            entity Ann  entity Bob
            outcome Duel { by Ann  on Bob  then Bob is dead }
            outcome Dusk
            expect score body_count = 0.25
            """;

    @Test
    void itStandsBesideTheBuiltInScores() {
        Scoring.Scored<ScoreSheet> scored = Scoring.of(Worlds.world(DUEL), ScoreQuery.ALL.at(List.of(1L)));
        assertTrue(ResultJson.oneLine(scored.sheet()).contains("\"body_count\":0.5"));
        assertTrue(scored.csv().contains(",fear,body_count,"));
    }

    @Test
    void anExpectationCanNameIt() {
        assertTrue(Worlds.world(DUEL).check().stream().anyMatch(each -> each.message().contains("body_count is 0.5")));
    }

    @Test
    void aDirectiveCanTargetIt() {
        assertEquals("prevent:Duel",
                Director.of(Worlds.story(DUEL), Directive.of(2, new Target("body_count", 0, 1))).rank().winner().id());
    }
}
