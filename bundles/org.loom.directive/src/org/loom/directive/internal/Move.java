package org.loom.directive.internal;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.WhatIfQuery;
import org.loom.directive.Candidate;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.story.Story;

/**
 * A candidate before it is tried.
 *
 * @param event the one that it adds, removes or moves, if it is about one
 */
public record Move(String id, Candidate.Kind kind, String description, @Nullable String event, Change change) {
    public static final Move CANON = new Move("canon", Candidate.Kind.CANON, "Leave the story as it is", null,
            new Unchanged());

    /** What it does to the story. */
    public sealed interface Change {
    }

    /** Nothing. */
    public record Unchanged() implements Change {
    }

    /** Replays the story under interventions. */
    public record Intervene(WhatIfQuery query) implements Change {
    }

    /** Adds an event as a possible one, and attempts it. */
    public record Insert(EventFact event, List<EdgeFact> edges) implements Change {
    }

    /** Tells an event just before or just after another, and changes nothing that happens. */
    public record Retell(String event, boolean before, String neighbour) implements Change {
    }

    /** An event's description, set off in a sentence. */
    public static String quoted(String event, Story story) {
        return "\"" + story.name(event) + "\"";
    }
}
