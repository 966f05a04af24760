package org.loom.causal.internal.writing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.loom.causal.Intervention;
import org.loom.causal.Slot;
import org.loom.causal.internal.replay.BranchState;
import org.loom.causal.internal.replay.Track;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Meta;
import org.loom.facts.ObjectFact;
import org.loom.facts.PassageFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.WorldTraitFact;
import org.loom.model.Branch;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.ObjectState;
import org.loom.story.WorldTraitState;

/** Rewrites the nodes that are no events with the starting state and the changes that they have in a branch. */
final class NodeWriter {
    private final BranchState state;

    NodeWriter(BranchState state) {
        this.state = state;
    }

    static Meta shadow(Meta meta) {
        return meta.on(Branch.SHADOW);
    }

    static PassageFact passage(PassageFact old) {
        return new PassageFact(old.source(), old.target(), old.twoWay(), old.locked(), old.barrier(), old.opens(),
                old.closes(), shadow(old.meta()));
    }

    LocationFact location(LocationFact old) {
        Map<String, LocationFact.Ambient> ambients = new LinkedHashMap<>();
        old.ambients().forEach((name, was) -> ambients.put(name, new LocationFact.Ambient(
                state.ambient(old.id(), name), was.volatility(), was.evidence(), was.extra(), was.origin())));
        return new LocationFact(old.id(), old.label(), old.description(), ambients, old.waivers(), shadow(old.meta()));
    }

    EntityFact entity(EntityFact old) {
        Track<EntityState> track = state.entityTrack(old.id());
        EntityState first = track.initial();
        return new EntityFact(old.id(), old.label(), first.location(), first.status(), first.traits(), first.beliefs(),
                old.constants(), timeline(track), old.waivers(), shadow(old.meta()));
    }

    ObjectFact object(ObjectFact old) {
        Track<ObjectState> track = state.objectTrack(old.id());
        ObjectState first = track.initial();
        return new ObjectFact(old.id(), old.label(), first.location(), first.owner(), first.properties(),
                old.affordances(), timeline(track), old.waivers(), shadow(old.meta()));
    }

    WorldTraitFact worldTrait(WorldTraitFact old) {
        Track<WorldTraitState> track = state.worldTrack(old.id());
        return new WorldTraitFact(old.id(), old.label(), old.description(), old.category(), track.initial().magnitude(),
                old.domains(), timeline(track), old.waivers(), shadow(old.meta()));
    }

    ChannelFact channel(ChannelFact old) {
        long opens = old.opens();
        Long closes = old.closes();
        if (state.pin(Slot.of(old.id(), Slot.Aspect.OPEN)).orElse(null) instanceof Intervention.SetChannel pin) {
            Long stated = state.query().time();
            long from = stated == null ? state.story().at(Moment.START).time() : stated;
            if (pin.open()) {
                opens = Math.min(opens, from);
                closes = null;
            } else if (closes == null || from < closes) {
                closes = Math.max(opens, from);
            }
        }
        return new ChannelFact(old.id(), old.label(), old.medium(), old.participants(), old.directionality(),
                old.intelligibility(), opens, closes, old.evidence(), old.waivers(), shadow(old.meta()));
    }

    private static List<SnapshotFact> timeline(Track<?> track) {
        return track.timeline().stream().map(old -> new SnapshotFact(old.time(), old.trigger(), old.location(),
                old.entity(), old.object(), old.worldTrait(), shadow(old.meta()))).toList();
    }
}
