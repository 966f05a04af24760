package org.loom.writing.internal.audit;

import java.util.Optional;
import java.util.stream.Stream;

import com.google.common.collect.Iterators;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.loom.causal.CausalEngine;
import org.loom.causal.Intervention;
import org.loom.causal.WhatIfQuery;
import org.loom.story.Story;
import org.loom.writing.Claims;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;

/** A reason that the prose gives must be one in the graph. Where it says "but for", the branch is replayed to see. */
record CauseRule(Hearing hearing) {

    void judge(Claims claims) {
        claims.causes().forEach(this::judge);
    }

    private void judge(Claims.Cause claim) {
        Story story = hearing.story();
        String cause = hearing.name(claim.cause());
        String effect = hearing.name(claim.effect());
        Optional<String> absent = Stream.of(claim.cause(), claim.effect()).filter(id -> story.event(id).possible())
                .findFirst();
        if (absent.isPresent()) {
            hearing.report(Type.ABDUCTION_FAILURE, Severity.CRITICAL, claim.quote(), "This turns on "
                    + hearing.name(absent.get()) + ", which does not happen.", "This never happened. Take it out.");
            return;
        }
        boolean linked = leads(claim.cause(), claim.effect());
        boolean butFor = claim.butFor().orElse(false);
        if (linked && !butFor || !CausalEngine.of(story)
                .replay(WhatIfQuery.of(new Intervention.SetEvent(claim.cause(), false))).occurs(claim.effect())) {
            return;
        }
        if (linked) {
            hearing.report(Type.ABDUCTION_FAILURE, Severity.MAJOR, claim.quote(), "Replayed without " + cause
                    + ", the story still has " + effect + ".", "Do not say that the one depended on the other.");
        } else {
            hearing.report(Type.MIRACLE_STEP, Severity.MAJOR, claim.quote(),
                    "No chain of causes leads from " + cause + " to " + effect + ".",
                    "Do not give this as the reason.");
        }
    }

    private boolean leads(String cause, String effect) {
        Story story = hearing.story();
        Graph<String, DefaultEdge> links = new MaskSubgraph<>(story.chronology().links(),
                id -> story.event(id).possible(), edge -> false);
        return Iterators.contains(new BreadthFirstIterator<>(links, cause), effect);
    }
}
