package org.loom.story;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BeliefFact;
import org.loom.facts.EntityFact;
import org.loom.facts.Internal;
import org.loom.facts.LevelFact;
import org.loom.facts.SnapshotFact;
import org.loom.model.Status;

/** A character at one moment. */
public record EntityState(Status status, @Nullable String location, Map<String, LevelFact> traits,
        List<BeliefFact> beliefs) {

    @Internal
    public static EntityState initial(EntityFact entity) {
        return new EntityState(entity.status(), entity.location(), entity.traits(), entity.beliefs());
    }

    public boolean alive() {
        return status != Status.DEAD;
    }

    /** A trait that the character does not have yet counts as 0. */
    public double trait(String name) {
        return level(name).map(LevelFact::value).orElse(0.0);
    }

    public Optional<LevelFact> level(String name) {
        return Optional.ofNullable(traits.get(name));
    }

    /** One step of the paper's Reconstruct. */
    @Internal
    public EntityState after(SnapshotFact snapshot) {
        SnapshotFact.OfEntity change = snapshot.entity();
        Map<String, LevelFact> newTraits = traits;
        if (!change.traits().isEmpty()) {
            Map<String, LevelFact> merged = new LinkedHashMap<>(traits);
            merged.putAll(change.traits());
            newTraits = Collections.unmodifiableMap(merged);
        }
        Status newStatus = change.status();
        return new EntityState(newStatus == null ? status : newStatus,
                snapshot.location() == null ? location : snapshot.location(), newTraits, beliefsAfter(change));
    }

    /** Without the beliefs that are dated later. */
    @Internal
    public EntityState asOf(long time) {
        for (BeliefFact belief : beliefs) {
            if (belief.established() > time) {
                return new EntityState(status, location, traits,
                        beliefs.stream().filter(held -> held.established() <= time).toList());
            }
        }
        return this;
    }

    private List<BeliefFact> beliefsAfter(SnapshotFact.OfEntity change) {
        if (change.forgotten().isEmpty() && change.beliefs().isEmpty() && change.rethought().isEmpty()) {
            return beliefs;
        }
        List<BeliefFact> held = new ArrayList<>(beliefs);
        change.forgotten().forEach(forgetting -> held.removeIf(forgetting::matches));
        held.addAll(change.beliefs());
        for (SnapshotFact.Rethinking rethinking : change.rethought()) {
            held.stream().filter(rethinking::matches).findFirst().ifPresent(belief -> {
                Double inertia = rethinking.inertia();
                held.set(held.indexOf(belief),
                        belief.revised(rethinking.confidence(), inertia == null ? belief.inertia() : inertia));
            });
        }
        return List.copyOf(held);
    }
}
