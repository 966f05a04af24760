package org.loom.causal.internal.replay;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Slot;
import org.loom.facts.BeliefFact;
import org.loom.facts.LevelFact;
import org.loom.facts.Meta;
import org.loom.facts.Numbers;
import org.loom.facts.SnapshotFact;
import org.loom.model.Status;
import org.loom.story.EntityState;

/** Makes the snapshots that a branch adds, and tells which variables a snapshot writes. */
public final class Snapshots {
    private Snapshots() {
    }

    public static List<Slot> writes(String node, SnapshotFact snapshot) {
        List<Slot> slots = new ArrayList<>();
        SnapshotFact.OfEntity entity = snapshot.entity();
        SnapshotFact.OfObject object = snapshot.object();
        entity.traits().keySet().forEach(name -> slots.add(Slot.trait(node, name)));
        entity.forgotten().forEach(lost -> slots.add(Slot.beliefs(node, lost.target())));
        entity.beliefs().forEach(gained -> slots.add(Slot.beliefs(node, gained.target())));
        entity.rethought().forEach(changed -> slots.add(Slot.beliefs(node, changed.target())));
        object.unset().forEach(key -> slots.add(new Slot(node, Slot.Aspect.PROPERTIES, key)));
        object.set().keySet().forEach(key -> slots.add(new Slot(node, Slot.Aspect.PROPERTIES, key)));
        if (entity.status() != null) {
            slots.add(Slot.of(node, Slot.Aspect.STATUS));
        }
        if (snapshot.location() != null || object.unplaced()) {
            slots.add(Slot.of(node, Slot.Aspect.LOCATION));
        }
        if (object.owner() != null || object.unowned()) {
            slots.add(Slot.of(node, Slot.Aspect.OWNER));
        }
        if (snapshot.worldTrait().magnitude() != null) {
            slots.add(Slot.of(node, Slot.Aspect.MAGNITUDE));
        }
        return slots.size() == 1 ? slots : slots.stream().distinct().toList();
    }

    static SnapshotFact traits(long time, @Nullable String trigger, Map<String, LevelFact> traits) {
        return entity(time, trigger, new SnapshotFact.OfEntity(traits, null, List.of(), List.of(), List.of()));
    }

    static SnapshotFact status(long time, Status status) {
        return entity(time, null, new SnapshotFact.OfEntity(Map.of(), status, List.of(), List.of(), List.of()));
    }

    /** Forgets everything about the targets, and then adds the beliefs. */
    static SnapshotFact beliefs(long time, Collection<String> targets, List<BeliefFact> beliefs) {
        return entity(time, null, new SnapshotFact.OfEntity(Map.of(), null,
                targets.stream().map(target -> new SnapshotFact.Forgetting(target, null)).toList(), beliefs,
                List.of()));
    }

    static SnapshotFact placed(long time, @Nullable String location, SnapshotFact.OfObject change) {
        return new SnapshotFact(time, null, location, SnapshotFact.OfEntity.NONE, change,
                SnapshotFact.OfWorldTrait.NONE, Meta.NONE);
    }

    static SnapshotFact magnitude(long time, @Nullable String trigger, LevelFact magnitude) {
        return new SnapshotFact(time, trigger, null, SnapshotFact.OfEntity.NONE, SnapshotFact.OfObject.NONE,
                new SnapshotFact.OfWorldTrait(magnitude, null), Meta.NONE);
    }

    private static SnapshotFact entity(long time, @Nullable String trigger, SnapshotFact.OfEntity change) {
        return new SnapshotFact(time, trigger, null, change, SnapshotFact.OfObject.NONE,
                SnapshotFact.OfWorldTrait.NONE, Meta.NONE);
    }

    /** A trait as the character has it, or else at 0 with the default inertia. */
    static LevelFact level(EntityState entity, String trait) {
        return entity.level(trait).orElse(LevelFact.of(0, LevelFact.TRAIT_INERTIA));
    }

    /** Where a canon change takes a value that may have left canon's: it keeps its step, and not its end. */
    static double step(double now, double canonBefore, double canonAfter) {
        return now == canonBefore ? canonAfter : Numbers.tidy(now + canonAfter - canonBefore);
    }
}
