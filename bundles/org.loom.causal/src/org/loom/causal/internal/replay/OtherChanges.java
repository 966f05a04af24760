package org.loom.causal.internal.replay;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

import org.loom.causal.Slot;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.LevelFact;
import org.loom.facts.Numbers;
import org.loom.facts.SnapshotFact;
import org.loom.story.Histories;
import org.loom.story.History;
import org.loom.story.ObjectState;
import org.loom.story.WorldTraitState;

/** Carries the changes of objects, world traits and relationship axes into a branch. */
final class OtherChanges {
    private final BranchState state;
    private final Pushes pushes;
    private final Abduction abduction;

    OtherChanges(BranchState state, Pushes pushes, Abduction abduction) {
        this.state = state;
        this.pushes = pushes;
        this.abduction = abduction;
    }

    void apply(Step.ObjectChange step) {
        String id = step.id();
        Track<ObjectState> track = state.objectTrack(id);
        if (!Triggers.admit(id, step.entry(), track, state)) {
            return;
        }
        SnapshotFact snapshot = step.entry().snapshot();
        SnapshotFact.OfObject change = snapshot.object();
        ObjectState now = track.current();
        ObjectState next = now.after(snapshot);
        boolean stays = Triggers.isHeld(Slot.of(id, Slot.Aspect.LOCATION),
                !Objects.equals(now.location(), next.location()), 0, snapshot.trigger(), state);
        // Nobody can carry off what is pinned to a place.
        boolean kept = Triggers.isHeld(Slot.of(id, Slot.Aspect.OWNER), !Objects.equals(now.owner(), next.owner()), 0,
                snapshot.trigger(), state) || stays && change.unplaced();
        Predicate<String> pinned = key -> state.isPinned(new Slot(id, Slot.Aspect.PROPERTIES, key));
        Map<String, String> set = new LinkedHashMap<>(change.set());
        set.keySet().removeIf(pinned);
        track.apply(new SnapshotFact(snapshot.time(), snapshot.trigger(), stays ? null : snapshot.location(),
                snapshot.entity(),
                new SnapshotFact.OfObject(kept ? null : change.owner(), change.unplaced() && !stays,
                        change.unowned() && !kept, set, change.unset().stream().filter(pinned.negate()).toList()),
                snapshot.worldTrait(), snapshot.meta()));
    }

    void apply(Step.WorldChange step) {
        History.Entry<WorldTraitState> entry = step.entry();
        Track<WorldTraitState> track = state.worldTrack(step.id());
        if (!Triggers.admit(step.id(), entry, track, state)) {
            return;
        }
        SnapshotFact snapshot = entry.snapshot();
        LevelFact level = Triggers.isPushed(step.id(), null, entry, state.story()) ? null
                : snapshot.worldTrait().magnitude();
        if (level != null) {
            double now = track.current().magnitude().value();
            double was = entry.before().magnitude().value();
            double value = Numbers.unit(entry.canon() ? Snapshots.step(now, was, level.value()) : level.value());
            level = level.at(Triggers.isHeld(Slot.of(step.id(), Slot.Aspect.MAGNITUDE), level.value() != was,
                    level.value() - was, snapshot.trigger(), state) ? now : value);
        }
        track.apply(new SnapshotFact(snapshot.time(), snapshot.trigger(), snapshot.location(), snapshot.entity(),
                snapshot.object(), new SnapshotFact.OfWorldTrait(level, snapshot.worldTrait().description()),
                snapshot.meta()));
    }

    void apply(Step.AxisChange step) {
        Histories.AxisEntry entry = step.entry();
        AxisTrack track = state.axisTrack(step.key());
        Slot slot = Slot.axis(step.key());
        String source = entry.edge().source();
        boolean turned = state.hasTurned(source);
        if (turned) {
            track.diverge();
            if (!state.isPinned(slot)) {
                state.log().blame(slot, source);
            }
        }
        if (entry.canon() == turned) {
            return;
        }
        double value = track.current();
        if (!entry.canon()) {
            value = pushes.shift(step.key(), entry.edge());
        } else if (!abduction.standsFor(slot, source) && !Triggers.isHeld(slot, entry.after() != entry.before(),
                entry.after() - entry.before(), source, state)) {
            value = step.key().clamp(Snapshots.step(value, entry.before(), entry.after()));
        }
        if (value != entry.after()) {
            track.diverge();
        }
        track.apply(step.moment(), entry.edge(), value);
    }
}
