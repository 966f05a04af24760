package org.loom.causal.internal.diagram;

import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.causal.internal.plan.Plan;
import org.loom.facts.check.Subject;

/** The diagrams of one world, each derived once. */
public final class Diagrams {
    private final Plan plan;
    private final Supplier<Diagram> replayed;
    private final Supplier<Diagram> written;

    private Diagrams(Plan plan) {
        this.plan = plan;
        replayed = Suppliers.memoize(() -> new Unroller(plan, WhatIfQuery.of(), false).run());
        written = Suppliers.memoize(() -> new Unroller(plan, WhatIfQuery.of(), true).run());
    }

    public static Diagrams of(Subject subject) {
        return subject.view(Diagrams.class, world -> new Diagrams(Plan.of(world)));
    }

    /** Only what the replay reads. */
    public Diagram replayed() {
        return replayed.get();
    }

    /** The same, with a variable for each place where the query's interventions take hold. */
    public Diagram replayed(WhatIfQuery query) {
        return new Unroller(plan.under(query), query, false).run();
    }

    /** What the replay reads under the query, with every written edge and the routes of utterances. */
    public Diagram written(WhatIfQuery query) {
        Diagram plain = query.time() != null || query.physics().worldPressure() || !query.evidence().isEmpty() ? null
                : written.get();
        return plain != null && query.interventions().stream().map(Intervention::slot)
                .noneMatch(slot -> Surgeries.isPosition(slot, plan.story()) || plain.versions(slot).isEmpty()) ? plain
                        : new Unroller(plan.under(query), query, true).run();
    }
}
