package org.loom.narrative;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One score at one anchor.
 *
 * @param value from 0 to 1; null where the score does not apply, as for an emotion that no trait bears on
 * @param parts what makes it up, if that was asked for; all of them together add up to the value
 * @param tensions for suspense, the kinds of harm that lie ahead, the dominant one first
 */
public record Score(@Nullable Double value, List<Part> parts, List<Tension> tensions) {
    public static final Score NOT_APPLICABLE = new Score(null, List.of(), List.of());

    /** Why something counts toward a score. */
    public enum Role {
        /** A cause of what has been told, which has not been told itself. */
        HIDDEN_CAUSE,
        /** Told to the reader, and unknown to the character. */
        UNKNOWN,
        /** Still to be told, and bad for the character. */
        THREAT,
        /** Still to be told, and good for the character. */
        HOPE,
        /** The character's trait ends far from what the reader expects. */
        UNEXPECTED_TRAIT,
        /** Changes what the reader expects of the character. */
        REVISION,
        /** Told away from its place in time. */
        OUT_OF_ORDER,
        /** The character's trait counts toward an emotion. */
        TRAIT,
        /** The lack of the character's trait counts toward an emotion. */
        LACK_OF_TRAIT,
        /** Counts for a reason of a contributed scorer's own. */
        OTHER
    }

    /**
     * A share of a score.
     *
     * @param node the event behind it, or in the published profile any hidden cause; null for a trait that no event set
     */
    public record Part(Role role, @Nullable String node, @Nullable String character, @Nullable String trait,
            double amount) {

        public static Part of(Role role, @Nullable String node, @Nullable String character, double amount) {
            return new Part(role, node, character, null, amount);
        }
    }

    /**
     * The threats and hopes of one kind, each weighted by its nearness.
     *
     * @param strength what the combiner makes of this kind
     */
    public record Tension(HarmKind kind, double threat, double hope, double strength) {
    }

    public Score {
        parts = List.copyOf(parts);
        tensions = List.copyOf(tensions);
    }

    public static Score of(double value, List<Part> parts) {
        return new Score(value, parts, List.of());
    }

    /** The value, or the given one where the score does not apply. */
    public double orElse(double other) {
        Double known = value;
        return known == null ? other : known;
    }

    /** The kind of harm that carries the suspense, if there is any suspense. */
    public Optional<HarmKind> dominantKind() {
        return tensions.stream().findFirst().filter(tension -> tension.strength() > 0).map(Tension::kind);
    }
}
