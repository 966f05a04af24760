package org.loom.facts;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A named what-if, and what the author expects of it.
 *
 * @param time from when the interventions hold; null for the start of the story
 */
public record WhatIfFact(String name, String label, @Nullable Long time, List<Step> interventions,
        List<String> evidence, List<ExpectationFact> expectations, Origin origin) {

    /** One {@code do} line: something that is made true. */
    public record Step(Formula formula, Origin origin) {
    }

    public WhatIfFact {
        interventions = List.copyOf(interventions);
        evidence = List.copyOf(evidence);
        expectations = List.copyOf(expectations);
    }
}
