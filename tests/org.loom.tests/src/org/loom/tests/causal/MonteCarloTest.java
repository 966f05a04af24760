package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;

import org.junit.jupiter.api.Test;
import org.loom.causal.CausalEngine;
import org.loom.causal.Distributions;
import org.loom.causal.Intervention;
import org.loom.causal.Physics;
import org.loom.causal.Sampling;
import org.loom.causal.WhatIfQuery;
import org.loom.tests.Worlds;

/** Sampling. */
class MonteCarloTest {
    private static final CausalEngine ENGINE = CausalEngine.of(Worlds.story("""
            entity Ann { trait fear 0.3 inertia 0.4  trait pride 0.7 inertia 0.9 }
            possible outcome Shock { pushes Ann.fear 0.8 force 8 }
            possible choice Flees { when Ann.fear > 0.31 }"""));
    private static final WhatIfQuery SHOCK = WhatIfQuery.of(new Intervention.SetEvent("Shock", true));

    @Test
    void theNumberOfThreadsDoesNotMatterAndTheSeedDoes() throws InterruptedException, ExecutionException {
        List<Distributions> results = new ArrayList<>();
        for (int threads : List.of(1, 7)) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> ENGINE.sample(SHOCK, new Sampling(500, 3, true))).get());
            pool.shutdown();
        }

        assertEquals(results.get(0), results.get(1));
        assertNotEquals(results.get(0), ENGINE.sample(SHOCK, new Sampling(500, 4, true)));
    }

    @Test
    void aRedrawnTraitHasTheMeanAndSpreadOfItsBetaDistribution() {
        Distributions.Spread pride = ENGINE.sample(SHOCK, new Sampling(4000, 1, true)).traits().get("Ann").get("pride");

        assertEquals(0.7, pride.mean(), 0.01);
        assertEquals(Math.sqrt(0.7 * 0.3 / (1 / 0.101 + 1)), pride.std(), 0.01);
        assertEquals(4000, pride.samplesCount());
    }

    @Test
    void underNoisyOrATraitFiresAsOftenAsItsProbabilitySays() {
        Distributions result = ENGINE.sample(SHOCK.under(new Physics(true, 0, false, false)),
                new Sampling(4000, 1, false));

        assertEquals(1 / (1 + Math.exp((0.4 - 0.32) / 0.25)), result.events().get("Flees"), 0.03);
        assertEquals(0, result.traits().get("Ann").get("pride").std(), 1e-9);
    }
}
