package org.loom.directive;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Numbers;

/**
 * A plausible change, scored on its own branch.
 *
 * @param id the same for the same change in every run
 * @param event the one that it adds, removes or moves; null for a proposal
 * @param score the weighted mean of the targeted scores; null if one of them does not apply
 * @param distance the weighted mean of their distances from the targets; null likewise
 * @param scores each targeted score that applies
 * @param prevented the events of canon that its branch loses
 * @param enabled the events that only its branch has
 * @param notes what it takes for granted, and what it tries to move and cannot
 */
public record Candidate(String id, Kind kind, String description, @Nullable String event, @Nullable Double score,
        @Nullable Double distance, Map<String, Double> scores, List<String> prevented, List<String> enabled,
        List<String> notes) {
    /** Where a candidate comes from. */
    public enum Kind {
        /** The story as it is written. */
        CANON,
        /** The caller's own. */
        PROPOSAL,
        /** A possible event happens. */
        ENABLE,
        /** An event does not happen. */
        PREVENT,
        /** Someone tells what they know. */
        TELL,
        /** Someone who tells it in canon does not. */
        WITHHOLD,
        /** Someone uses an object for what it affords. */
        USE,
        /** An event is told before the scene, and not after it. */
        REVEAL_EARLIER,
        /** An event is told after the scene, and not before it. */
        REVEAL_LATER
    }

    public Candidate {
        scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
        prevented = List.copyOf(prevented);
        enabled = List.copyOf(enabled);
        notes = List.copyOf(notes);
    }

    /** What it is ranked by: its distance, or infinity if it has none. */
    public double loss() {
        Double known = distance;
        return known == null ? Double.POSITIVE_INFINITY : Numbers.tidy(known);
    }
}
