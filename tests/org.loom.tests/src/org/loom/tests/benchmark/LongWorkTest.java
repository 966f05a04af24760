package org.loom.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.api.operations.ResultJson;
import org.loom.facts.Facts;
import org.loom.facts.check.Finding;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.Scores;
import org.loom.tests.Worlds;

/** The benchmark's worlds are what it says they are, and the product copes with the largest. Nothing is timed. */
class LongWorkTest {

    @Test
    void aSyntheticWorldHasTheStatedShape() {
        Facts facts = Worlds.world(SyntheticWorld.text(1000, 1)).story().facts();

        // The first event has no causes.
        assertEquals(List.of(1000, 50, 3997),
                List.of(facts.events().size(), facts.entities().size(), facts.edges().size()));
        assertEquals(SyntheticWorld.text(100, 1), SyntheticWorld.text(100, 1));
        assertNotEquals(SyntheticWorld.text(100, 1), SyntheticWorld.text(100, 2));
    }

    @Test
    void everyJobDoesItsWork() {
        Jobs jobs = new Jobs(100);

        assertEquals(100, jobs.worstWhatIf());
        assertEquals(100, jobs.curves().rows().size());
        assertEquals(Jobs.CANDIDATES, jobs.rank().candidates().size());
        assertEquals(1, jobs.brokenKeystroke().size());
        assertTrue(jobs.keystroke().stream().noneMatch(Finding::isError));
        assertEquals(Set.of(true, false), Set.copyOf(new GraphQueries(jobs.world()).separations()));
    }

    @Test
    void aChainTenThousandDeepOverflowsNoStack() {
        World world = World.of("chain.loom", "entity Ann\nchoice E0 { by Ann }\n" + IntStream.range(1, 10_000)
                .mapToObj(event -> "outcome E" + event + " time 1 { because E" + (event - 1) + " }\n")
                .collect(Collectors.joining()));

        assertTrue(world.check().stream().noneMatch(Finding::isError));
        WhatIfRun run = WhatIfRun.of(world, WhatIfRequest.of("E0=false"));
        assertEquals(10_000, run.shadow().chain("E9999").size());
        assertEquals(10_000, run.result().prevented().size());
        assertEquals(10_000, Scores.of(world.story(), ScoreQuery.ALL).rows().size());
    }

    @Test
    void worldsWorkedOnInParallelGiveTheAnswersThatEachGivesAlone() {
        List<String> texts = IntStream.range(0, 8).mapToObj(seed -> SyntheticWorld.text(100, seed)).toList();
        List<CompletableFuture<String>> together = texts.stream().map(
                text -> CompletableFuture.supplyAsync(() -> answers(text), job -> new Thread(job).start())).toList();

        assertEquals(texts.stream().map(LongWorkTest::answers).toList(),
                together.stream().map(CompletableFuture::join).toList());
    }

    private static String answers(String text) {
        World world = World.of("a.loom", text);
        return world.check() + ResultJson.indented(WhatIfRun.of(world, WhatIfRequest.of("E20=false")).result())
                + Scores.of(world.story(), ScoreQuery.ALL).rows();
    }
}
