package org.loom.tests.causal;

import java.util.List;
import java.util.function.UnaryOperator;

import org.loom.api.operations.DoKeys;
import org.loom.causal.CausalEngine;
import org.loom.causal.Shadow;
import org.loom.causal.WhatIfQuery;
import org.loom.facts.BeliefFact;
import org.loom.story.Story;
import org.loom.tests.Worlds;

/** Runs a what-if on a world that a test writes in place. */
final class WhatIfs {
    private WhatIfs() {
    }

    static Shadow of(String loom, String... keys) {
        return of(loom, UnaryOperator.identity(), keys);
    }

    static Shadow of(String loom, UnaryOperator<WhatIfQuery> refine, String... keys) {
        Story story = Worlds.story(loom);
        return CausalEngine.of(story).replay(refine.apply(WhatIfQuery.of(DoKeys.parse(story, List.of(keys)))));
    }

    static List<String> beliefs(Shadow shadow, String entity) {
        return shadow.end().entity(entity).beliefs().stream().map(BeliefFact::text).toList();
    }
}
