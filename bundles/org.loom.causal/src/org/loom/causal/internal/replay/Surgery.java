package org.loom.causal.internal.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.loom.causal.Intervention;
import org.loom.facts.BeliefFact;
import org.loom.facts.EntityFact;
import org.loom.facts.LevelFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.facts.SnapshotFact;
import org.loom.model.Evidence;
import org.loom.story.Conditions;
import org.loom.story.Story;

/** Carries out the interventions: sets each variable, and marks it as pinned so that nothing moves it again. */
final class Surgery {
    private final BranchState state;
    private final Provenance provenance;
    private final Story story;

    Surgery(BranchState state, Provenance provenance) {
        this.state = state;
        this.provenance = provenance;
        this.story = state.story();
    }

    /** Before the story: pins the events, prunes the first beliefs, and lets noise vary the first traits. */
    void prepare(Noise noise) {
        state.query().interventions().stream().filter(this::isOnEvent).forEach(given -> {
            state.pin(given);
            if (given instanceof Intervention.SetTruth) {
                state.log().blame(given.slot(), given.slot().node());
            }
        });
        for (EntityFact entity : story.facts().entities()) {
            List<BeliefFact> kept = provenance.surviving(entity.id(), entity.beliefs(), Long.MIN_VALUE);
            if (kept.size() < entity.beliefs().size()) {
                impose(entity.id(), Snapshots.beliefs(0,
                        entity.beliefs().stream().map(BeliefFact::target).distinct().toList(), kept));
            }
            if (noise.variesTraits()) {
                Map<String, LevelFact> drawn = new LinkedHashMap<>();
                entity.traits().forEach((name, level) -> drawn.put(name, noise.trait(entity.id(), name, level)));
                impose(entity.id(), Snapshots.traits(0, null, drawn));
            }
        }
    }

    void pinState() {
        for (Intervention given : state.query().interventions()) {
            if (!isOnEvent(given)) {
                state.pin(given);
                state.log().blame(given.slot(), given.slot().node());
                set(given, state.time());
            }
        }
    }

    private boolean isOnEvent(Intervention given) {
        return story.is(given.slot().node(), NodeKind.EVENT);
    }

    /** Channels and ambient values need nothing here: they have no history, and are read from their pins. */
    private void set(Intervention given, long time) {
        String id = given.slot().node();
        if (given instanceof Intervention.SetTrait set && story.is(id, NodeKind.ENTITY)) {
            impose(id, Snapshots.traits(time, null,
                    Map.of(set.trait(), Snapshots.level(state.entity(id), set.trait()).at(set.value()))));
        } else if (given instanceof Intervention.SetAxis set) {
            state.axisTrack(set.key()).impose(state.moment(), set.value());
        } else if (given instanceof Intervention.SetMagnitude set) {
            state.worldTrack(id).impose(
                    Snapshots.magnitude(time, null, state.worldTrait(id).magnitude().at(set.value())), state.moment());
        } else if (given instanceof Intervention.SetStatus set) {
            impose(id, Snapshots.status(time, set.status()));
        } else if (given instanceof Intervention.SetBelief set) {
            believe(set, time);
        } else if (given instanceof Intervention.SetLocation set && story.is(id, NodeKind.ENTITY)) {
            impose(id, Snapshots.placed(time, set.location(), SnapshotFact.OfObject.NONE));
        } else if (story.is(id, NodeKind.OBJECT)) {
            state.objectTrack(id).impose(objectChange(given, id, time), state.moment());
        }
    }

    private SnapshotFact objectChange(Intervention given, String id, long time) {
        String place = Conditions.placeOf(id, story, state).orElse(null);
        if (given instanceof Intervention.SetLocation set) {
            // An object is wherever its owner is, so to put it elsewhere is to take it from them.
            return Snapshots.placed(time, set.location(), new SnapshotFact.OfObject(null, false,
                    !set.location().equals(state.object(id).location()), Map.of(), List.of()));
        } else if (given instanceof Intervention.SetOwner set
                && !Objects.equals(set.owner(), state.object(id).owner())) {
            boolean dropped = set.owner() == null;
            return Snapshots.placed(time, dropped ? place : null,
                    new SnapshotFact.OfObject(set.owner(), !dropped, dropped, Map.of(), List.of()));
        }
        return Snapshots.placed(time, null, given instanceof Intervention.SetProperty set
                ? new SnapshotFact.OfObject(null, false, false, Map.of(set.key(), set.value()), List.of())
                : SnapshotFact.OfObject.NONE);
    }

    private void believe(Intervention.SetBelief set, long time) {
        String text = set.text();
        List<BeliefFact> all = state.entityTrack(set.entity()).current().beliefs();
        if (set.held() && text != null && state.entity(set.entity()).beliefs().stream().noneMatch(set::matches)) {
            impose(set.entity(), Snapshots.beliefs(time, List.of(), List.of(new BeliefFact(set.target(), text, 1, 1,
                    time, null, null, Evidence.MODERATE, false, null, "", Origin.NONE))));
        } else if (!set.held() && all.stream().anyMatch(set::matches)) {
            impose(set.entity(), Snapshots.beliefs(time, List.of(set.target()), all.stream()
                    .filter(belief -> belief.target().equals(set.target()) && !set.matches(belief)).toList()));
        }
    }

    private void impose(String entity, SnapshotFact snapshot) {
        state.entityTrack(entity).impose(snapshot, state.moment());
    }
}
