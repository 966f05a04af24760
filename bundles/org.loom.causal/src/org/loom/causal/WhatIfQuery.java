package org.loom.causal;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Internal;

/**
 * What a branch is to be.
 *
 * @param time the fabula time from which state is pinned; null for the start of the story. An event has its own time
 * @param evidence characters and events whose canon is taken as known, which makes the query a counterfactual
 */
@Internal
public record WhatIfQuery(List<Intervention> interventions, @Nullable Long time, List<String> evidence,
        Physics physics) {

    public WhatIfQuery {
        interventions = interventions.stream().distinct().toList();
        evidence = evidence.stream().distinct().toList();
    }

    public static WhatIfQuery of(Intervention... interventions) {
        return of(List.of(interventions));
    }

    public static WhatIfQuery of(List<Intervention> interventions) {
        return new WhatIfQuery(interventions, null, List.of(), Physics.DEFAULT);
    }

    public WhatIfQuery from(@Nullable Long newTime) {
        return new WhatIfQuery(interventions, newTime, evidence, physics);
    }

    public WhatIfQuery given(List<String> newEvidence) {
        return new WhatIfQuery(interventions, time, newEvidence, physics);
    }

    public WhatIfQuery under(Physics newPhysics) {
        return new WhatIfQuery(interventions, time, evidence, newPhysics);
    }

    public WhatIfQuery doing(List<Intervention> newInterventions) {
        return new WhatIfQuery(newInterventions, time, evidence, physics);
    }
}
