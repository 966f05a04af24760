package org.loom.cli.internal.causal;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.causal.Physics;
import org.loom.causal.Sampling;
import picocli.CommandLine.Option;

/** The options that say what is different in a branch. */
public final class BranchOptions {
    @Option(names = "--do", paramLabel = "KEY=VALUE", description = "An intervention. Repeat it for several.")
    private List<String> interventions = new ArrayList<>();

    @Option(names = "--insert", paramLabel = "TEXT", description = "A new event or character, as .loom declares it.")
    private List<String> insertions = new ArrayList<>();

    @Option(names = "--named", paramLabel = "NAME", description = "Start from a whatif block of the world.")
    private @Nullable String named;

    @Option(names = "--at", paramLabel = "T", description = "The time, or the event, from which state is pinned.")
    private @Nullable String at;

    @Option(names = "--evidence", paramLabel = "ID", description = "A character or event whose canon is known.")
    private List<String> evidence = new ArrayList<>();

    public boolean isEmpty() {
        return interventions.isEmpty() && insertions.isEmpty() && named == null;
    }

    public WhatIfRequest request(Physics physics, @Nullable Sampling sampling, WhatIfRequest.Screening screening) {
        return new WhatIfRequest(named, interventions, insertions, at, evidence, physics, sampling, screening);
    }
}
