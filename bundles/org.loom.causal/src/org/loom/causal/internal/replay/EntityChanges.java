package org.loom.causal.internal.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.causal.internal.plan.Step;
import org.loom.facts.BeliefFact;
import org.loom.facts.LevelFact;
import org.loom.facts.Numbers;
import org.loom.facts.SnapshotFact;
import org.loom.model.Status;
import org.loom.story.EntityState;
import org.loom.story.History;

/** Carries a character's snapshots into a branch. */
final class EntityChanges {
    private final BranchState state;
    private final Provenance provenance;
    private final Abduction abduction;
    private final Set<String> intervenedOn;

    EntityChanges(BranchState state, Provenance provenance, Abduction abduction) {
        this.state = state;
        this.provenance = provenance;
        this.abduction = abduction;
        intervenedOn = state.query().interventions().stream().map(given -> given.slot().node())
                .collect(Collectors.toSet());
    }

    void apply(Step.EntityChange step) {
        String id = step.id();
        History.Entry<EntityState> entry = step.entry();
        SnapshotFact snapshot = entry.snapshot();
        Track<EntityState> track = state.entityTrack(id);
        if (!Triggers.admit(id, entry, track, state)) {
            if (entry.canon()) {
                snapshot.entity().beliefs().forEach(belief -> state.log().prune(id, belief));
            }
            return;
        }
        List<BeliefFact> gained = provenance.surviving(id, snapshot.entity().beliefs(), snapshot.time());
        if (entry.canon() && track.follows(entry) && gained.size() == snapshot.entity().beliefs().size()
                && !intervenedOn.contains(id) && state.query().evidence().isEmpty()) {
            track.follow(entry);
            return;
        }
        EntityState now = track.current();
        String place = snapshot.location();
        boolean stays = place != null && Triggers.isHeld(Slot.of(id, Slot.Aspect.LOCATION),
                !place.equals(now.location()), 0, snapshot.trigger(), state);
        List<SnapshotFact.Forgetting> forgotten = forgotten(id, snapshot.entity(), gained);
        SnapshotFact.OfEntity change = new SnapshotFact.OfEntity(traits(id, entry, now), status(id, entry, now),
                forgotten, beliefs(id, gained, forgotten), snapshot.entity().rethought());
        track.apply(new SnapshotFact(snapshot.time(), snapshot.trigger(), stays ? null : place, change,
                snapshot.object(), snapshot.worldTrait(), snapshot.meta()));
    }

    private Map<String, LevelFact> traits(String id, History.Entry<EntityState> entry, EntityState now) {
        String trigger = entry.snapshot().trigger();
        Map<String, LevelFact> traits = new LinkedHashMap<>();
        entry.snapshot().entity().traits().forEach((name, level) -> {
            if (Triggers.isPushed(id, name, entry, state.story())
                    || entry.canon() && abduction.standsFor(Slot.trait(id, name), trigger)) {
                return;
            }
            double was = entry.before().trait(name);
            double value = Numbers.unit(
                    entry.canon() ? Snapshots.step(now.trait(name), was, level.value()) : level.value());
            boolean held = Triggers.isHeld(Slot.trait(id, name), level.value() != was, level.value() - was, trigger,
                    state);
            traits.put(name, level.at(held ? now.trait(name) : value));
        });
        return traits;
    }

    private @Nullable Status status(String id, History.Entry<EntityState> entry, EntityState now) {
        Status status = entry.snapshot().entity().status();
        // Canon's "she recovers" was written of the living, and must not raise someone who dies only in the branch.
        boolean raises = entry.canon() && !now.alive() && entry.before().alive();
        return status == null || Triggers.isHeld(Slot.of(id, Slot.Aspect.STATUS), status != now.status(), 0,
                entry.snapshot().trigger(), state) || raises ? null : status;
    }

    /** An old belief stays if what was to replace it is pruned, or if an intervention holds it. */
    private List<SnapshotFact.Forgetting> forgotten(String id, SnapshotFact.OfEntity change, List<BeliefFact> gained) {
        return change.forgotten().stream()
                .filter(lost -> gained.stream().anyMatch(lost::matches)
                        || change.beliefs().stream().noneMatch(lost::matches))
                .filter(lost -> beliefPin(id, lost.target()).filter(Intervention.SetBelief::held).isEmpty()).toList();
    }

    private List<BeliefFact> beliefs(String id, List<BeliefFact> gained, List<SnapshotFact.Forgetting> forgotten) {
        return gained.stream()
                .filter(belief -> beliefPin(id, belief.target()).filter(pin -> pin.matches(belief)).isEmpty())
                .filter(belief -> forgotten.stream().anyMatch(lost -> lost.matches(belief))
                        || !abduction.hasBrought(id, belief)).toList();
    }

    private Optional<Intervention.SetBelief> beliefPin(String id, String target) {
        return state.pin(Slot.beliefs(id, target)).map(Intervention.SetBelief.class::cast);
    }
}
