package org.loom.facts;

import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Status;

/**
 * A recorded change of a character, an object or a world trait. It holds new values, never differences; null or
 * empty means unchanged.
 *
 * @param location the new place of a character or an object
 */
public record SnapshotFact(long time, @Nullable String trigger, @Nullable String location, OfEntity entity,
        OfObject object, OfWorldTrait worldTrait, Meta meta) {

    /** Beliefs are forgotten, then added, then rethought. */
    public record OfEntity(Map<String, LevelFact> traits, @Nullable Status status, List<Forgetting> forgotten,
            List<BeliefFact> beliefs, List<Rethinking> rethought) {
        public static final OfEntity NONE = new OfEntity(Map.of(), null, List.of(), List.of(), List.of());

        public OfEntity {
            traits = Ordered.copyOf(traits);
            forgotten = List.copyOf(forgotten);
            beliefs = List.copyOf(beliefs);
            rethought = List.copyOf(rethought);
        }
    }

    /** Being unplaced or unowned beats a new value. Properties are unset, then set. */
    public record OfObject(@Nullable String owner, boolean unplaced, boolean unowned, Map<String, String> set,
            List<String> unset) {
        public static final OfObject NONE = new OfObject(null, false, false, Map.of(), List.of());

        public OfObject {
            set = Ordered.copyOf(set);
            unset = List.copyOf(unset);
        }
    }

    /** A world trait's new magnitude and description. */
    public record OfWorldTrait(@Nullable LevelFact magnitude, @Nullable String description) {
        public static final OfWorldTrait NONE = new OfWorldTrait(null, null);
    }

    /** Removes every belief about the target, or only those tied to the proposition. */
    public record Forgetting(String target, @Nullable String proposition) {
        public boolean matches(BeliefFact belief) {
            return target.equals(belief.target())
                    && (proposition == null || Objects.equals(proposition, belief.proposition()));
        }
    }

    /** Changes the confidence of the first belief that matches. */
    public record Rethinking(String target, @Nullable String proposition, double confidence, @Nullable Double inertia,
            String extra) {
        public boolean matches(BeliefFact belief) {
            return new Forgetting(target, proposition).matches(belief);
        }
    }
}
