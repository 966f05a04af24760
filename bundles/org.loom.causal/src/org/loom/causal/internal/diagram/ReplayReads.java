package org.loom.causal.internal.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import com.google.common.collect.Multimaps;
import org.loom.causal.Slot;
import org.loom.causal.internal.plan.Reads;
import org.loom.causal.internal.plan.Step;
import org.loom.causal.internal.replay.QueryCheck;
import org.loom.causal.internal.replay.Snapshots;
import org.loom.facts.BeliefFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EntityFact;
import org.loom.facts.Facts;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.facts.SnapshotFact;
import org.loom.facts.WorldTraitFact;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Adds to a diagram what each step of the replay reads and writes. */
final class ReplayReads {
    private final Unrolling diagram;
    private final Story story;
    private final Map<String, Set<String>> traits = new HashMap<>();

    ReplayReads(Unrolling diagram, Story story) {
        this.diagram = diagram;
        this.story = story;
    }

    /** The world before the story. */
    void start() {
        Facts facts = story.facts();
        facts.entities().forEach(this::start);
        for (ObjectFact object : facts.objects()) {
            diagram.current(Slot.of(object.id(), Slot.Aspect.LOCATION));
            diagram.current(Slot.of(object.id(), Slot.Aspect.OWNER));
            object.properties().keySet()
                    .forEach(key -> diagram.current(new Slot(object.id(), Slot.Aspect.PROPERTIES, key)));
        }
        facts.locations().forEach(place -> ambients(place).forEach(diagram::current));
        facts.worldTraits().forEach(trait -> diagram.current(Slot.of(trait.id(), Slot.Aspect.MAGNITUDE)));
        facts.channels().forEach(channel -> diagram.current(Slot.of(channel.id(), Slot.Aspect.OPEN)));
        facts.events().stream().filter(event -> event.speech().truth() != null)
                .forEach(event -> diagram.current(Slot.of(event.id(), Slot.Aspect.TRUTH_VALUE)));
        story.histories().axes().keySet().forEach(key -> diagram.current(Slot.axis(key)));
    }

    /** Any step but an event's. */
    void take(Step step) {
        if (step instanceof Step.EntityChange change) {
            snapshot(change.id(), change.entry().snapshot());
        } else if (step instanceof Step.ObjectChange change) {
            snapshot(change.id(), change.entry().snapshot());
        } else if (step instanceof Step.WorldChange change) {
            snapshot(change.id(), change.entry().snapshot());
        } else if (step instanceof Step.AxisChange change) {
            diagram.change(Slot.axis(change.key()), diagram.ifEvent(change.entry().edge().source()));
        } else if (step instanceof Step.Push push) {
            pushed(push).forEach(slot -> diagram.change(slot, diagram.ifEvent(push.event())));
        } else if (step instanceof Step.Sway sway && !sway.circular()) {
            traits.get(sway.target()).forEach(trait -> sway(sway, trait));
        }
    }

    /** What evidence carries back is canon's, but whether it is carried back can depend on the branch. */
    void abduce(String evidence) {
        if (story.is(evidence, NodeKind.EVENT)) {
            story.edgesFrom(evidence).stream().map(EdgeFact::target).filter(traits::containsKey).distinct()
                    .forEach(id -> traits.get(id).forEach(trait -> diagram.change(Slot.trait(id, trait),
                            List.of(Slot.of(evidence, Slot.Aspect.TRUTH_VALUE)))));
            return;
        }
        for (BeliefFact belief : story.at(Moment.END).entity(evidence).beliefs()) {
            channels(diagram.change(Slot.beliefs(evidence, belief.target()), sources(List.of(belief))),
                    List.of(belief), Long.MIN_VALUE);
        }
    }

    private void start(EntityFact entity) {
        String id = entity.id();
        traits.put(id, QueryCheck.traitsOf(entity, story));
        diagram.current(Slot.of(id, Slot.Aspect.STATUS));
        diagram.current(Slot.of(id, Slot.Aspect.LOCATION));
        traits.get(id).forEach(trait -> diagram.current(Slot.trait(id, trait)));
        Multimaps.index(entity.beliefs(), BeliefFact::target).asMap().forEach((target, beliefs) -> {
            int node = diagram.current(Slot.beliefs(id, target));
            diagram.read(node, sources(beliefs));
            channels(node, beliefs, Long.MIN_VALUE);
        });
    }

    private void snapshot(String id, SnapshotFact snapshot) {
        for (Slot slot : Snapshots.writes(id, snapshot)) {
            List<BeliefFact> gained = snapshot.entity().beliefs().stream()
                    .filter(belief -> slot.equals(Slot.beliefs(id, belief.target()))).toList();
            List<Slot> parents = new ArrayList<>(diagram.ifEvent(snapshot.trigger()));
            parents.addAll(sources(gained));
            channels(diagram.change(slot, parents), gained, snapshot.time());
        }
    }

    /** A belief is pruned if its event falls or is discredited. */
    private List<Slot> sources(Collection<BeliefFact> beliefs) {
        return beliefs.stream().flatMap(belief -> diagram.ifEvent(belief.event()).stream())
                .flatMap(event -> Stream.of(event, Slot.of(event.node(), Slot.Aspect.TRUTH_VALUE))).toList();
    }

    /** It is also pruned if its channel is severed by the time that it is first held. */
    private void channels(int node, Collection<BeliefFact> beliefs, long acquired) {
        for (BeliefFact belief : beliefs) {
            String channel = belief.channel();
            if (channel != null && story.is(channel, NodeKind.CHANNEL)) {
                diagram.readLater(node, Slot.of(channel, Slot.Aspect.OPEN),
                        new Moment(Math.max(acquired, belief.established()), Integer.MAX_VALUE));
            }
        }
    }

    private List<Slot> pushed(Step.Push push) {
        if (story.is(push.target(), NodeKind.WORLD_TRAIT)) {
            return List.of(Slot.of(push.target(), Slot.Aspect.MAGNITUDE));
        }
        return traits.get(push.target()).stream()
                .filter(trait -> push.edges().stream()
                        .anyMatch(edge -> edge.trait() == null || trait.equals(edge.trait())))
                .map(trait -> Slot.trait(push.target(), trait)).toList();
    }

    private void sway(Step.Sway sway, String trait) {
        List<Slot> parents = sway.edges().stream().flatMap(edge -> pull(edge, trait).stream()).toList();
        if (!parents.isEmpty()) {
            diagram.change(Slot.trait(sway.target(), trait), parents);
        }
    }

    private List<Slot> pull(EdgeFact edge, String trait) {
        NodeFact source = story.resolve(edge.source());
        String named = edge.trait();
        boolean namesAmbient = source instanceof LocationFact place && place.ambients().containsKey(named);
        if (named != null && !named.equals(trait)
                && (!namesAmbient || story.entity(edge.target()).traits().containsKey(named))) {
            return List.of();
        } else if (source instanceof LocationFact place) {
            return namesAmbient && named != null ? List.of(Slot.trait(place.id(), named)) : ambients(place);
        } else if (source instanceof EntityFact) {
            List<Slot> slots = new ArrayList<>(Reads.route(source.id(), story));
            slots.add(Slot.of(source.id(), Slot.Aspect.STATUS));
            slots.add(Slot.of(edge.target(), Slot.Aspect.LOCATION));
            if (traits.get(source.id()).contains(trait)) {
                slots.add(Slot.trait(source.id(), trait));
            }
            return slots;
        }
        return source instanceof WorldTraitFact ? List.of(Slot.of(source.id(), Slot.Aspect.MAGNITUDE)) : List.of();
    }

    private static List<Slot> ambients(LocationFact place) {
        return place.ambients().keySet().stream().map(name -> Slot.trait(place.id(), name)).toList();
    }
}
