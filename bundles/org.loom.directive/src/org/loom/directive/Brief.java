package org.loom.directive;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.EventKind;
import org.loom.model.Truth;

/**
 * What a stretch of prose must and must not do. The renderer's copy names no event that the reader has not been told
 * by the end of the window.
 *
 * @param mustEvents to be told, in this order
 * @param mustNotEvents that would fall in the window, and do not happen
 * @param hiddenChannels in the auditor's copy alone
 * @param constraints all of the above as sentences, with those of the blocks
 */
public record Brief(Audience audience, List<Target> targets, List<Mention> cast, Window syuzhetWindow,
        List<Beat> mustEvents, List<Mention> mustNotEvents, List<Guard> mustNotLearn, List<Envelope> traitEnvelopes,
        List<HiddenChannel> hiddenChannels, EffectBlocks blocks, List<Constraint> constraints) {
    /** Who reads a copy. */
    public enum Audience {
        RENDERER, AUDITOR
    }

    /**
     * A node, with its name or description.
     *
     * @param id null where this copy may not say what it is
     */
    public record Mention(@Nullable String id, String text) {
    }

    /** The first and last telling index of the prose, in the branch. */
    public record Window(long from, long to) {
    }

    /**
     * An event to tell.
     *
     * @param truth of what is said; null also where that would give a secret away
     */
    public record Beat(Mention event, long syuzhet, long fabula, EventKind kind, List<Mention> actors,
            List<Mention> targets, @Nullable Mention place, List<Mention> addressees, @Nullable Mention channel,
            @Nullable String says, @Nullable Truth truth) {
    }

    /** A character must not come to know of an event. */
    public record Guard(Mention character, Mention secret) {
    }

    /** A trait goes from one value to another, and stays from {@code min} to {@code max} on the way. */
    public record Envelope(Mention character, String trait, double from, double to, double min, double max,
            double inertia) {
    }

    /**
     * A channel that the reader has not seen in use, or an utterance that is still to be told.
     *
     * @param discoveredAtSyuzhet null if the reader never sees it
     */
    public record HiddenChannel(Mention node, List<Mention> participants, @Nullable Long discoveredAtSyuzhet,
            List<Mention> unintelligibleFor) {
    }

    /** The paper's ConstraintBlock. */
    public record Constraint(Type constraintType, Priority priority, String instruction) {
        /** What it is about. */
        public enum Type {
            MATHEMATICAL, EPISTEMIC, SPATIAL, TEMPORAL, NARRATIVE
        }

        /** Whether prose that breaks it fails. */
        public enum Priority {
            HARD, SOFT
        }
    }
}
