package org.loom.story;

import org.loom.facts.Internal;
import org.loom.facts.LevelFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.WorldTraitFact;

/** A world trait at one moment. */
public record WorldTraitState(LevelFact magnitude, String description) {
    /** Below this magnitude a world trait no longer holds anything up. */
    public static final double IN_FORCE = 0.1;

    @Internal
    public static WorldTraitState initial(WorldTraitFact trait) {
        return new WorldTraitState(trait.magnitude(), trait.description());
    }

    public boolean inForce() {
        return magnitude.value() >= IN_FORCE;
    }

    @Internal
    public WorldTraitState after(SnapshotFact snapshot) {
        LevelFact newMagnitude = snapshot.worldTrait().magnitude();
        String newDescription = snapshot.worldTrait().description();
        return new WorldTraitState(newMagnitude == null ? magnitude : newMagnitude,
                newDescription == null ? description : newDescription);
    }
}
