package org.loom.causal.internal.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.causal.Slot;
import org.loom.causal.internal.replay.Snapshots;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.model.Modality;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * Adds what an author says is a cause although the replay does not read it, such as a contributory edge or a push
 * with no snapshot, and routes utterances to their addressees. More edges can only make d-separation claim less.
 */
record WrittenEdges(Unrolling diagram, Story story) {

    /** The speaker, and the sources of all edges into the event. */
    List<Slot> into(EventFact event) {
        String speaker = event.speech().speaker();
        List<Slot> slots = new ArrayList<>(speaker == null ? List.of() : standsFor(speaker));
        story.edgesInto(event.id()).forEach(edge -> slots.addAll(standsFor(edge.source())));
        return slots;
    }

    /** Whether no step of the plan stands for this edge into a node that is no event. */
    boolean isIdle(EdgeFact edge, Set<List<String>> snapshots) {
        boolean ontoEntity = story.is(edge.target(), NodeKind.ENTITY);
        if (story.is(edge.target(), NodeKind.EVENT) || edge.modality() == Modality.MUTATION_SOCIAL) {
            return false;
        } else if (edge.modality() == Modality.AMBIENT_PROPAGATION) {
            return !ontoEntity || story.is(edge.source(), NodeKind.OBJECT) || story.is(edge.source(), NodeKind.CHANNEL);
        }
        return (story.inCanon(edge) || !ontoEntity && !story.is(edge.target(), NodeKind.WORLD_TRAIT))
                && !snapshots.contains(List.of(edge.source(), edge.target(), Objects.toString(edge.trait(), "")));
    }

    /** Trigger, node and trait of each snapshot, under every name that an edge may give the trait. */
    Set<List<String>> snapshots() {
        Set<List<String>> written = new HashSet<>();
        story.facts().nodes().forEach(node -> node.timeline().forEach(snapshot -> {
            String trigger = Objects.toString(snapshot.trigger(), "");
            written.add(List.of(trigger, node.id(), ""));
            Snapshots.writes(node.id(), snapshot)
                    .forEach(slot -> written.add(List.of(trigger, node.id(), traitName(slot))));
        }));
        return written;
    }

    Moment momentOf(EdgeFact edge) {
        long time = story.is(edge.source(), NodeKind.EVENT) ? story.event(edge.source()).time() : edge.time();
        return story.chronology().momentOf(time + Math.max(0, edge.delay()), edge.source());
    }

    /** An edge changes what it names, or else every trait of a character and everything of another node. */
    void apply(EdgeFact edge) {
        List<Slot> all = diagram.slotsOf(edge.target()).stream().filter(slot -> !Variable.isRouting(slot)).toList();
        List<Slot> named = all.stream().filter(slot -> traitName(slot).equals(edge.trait())).toList();
        List<Slot> touched = !named.isEmpty() ? named : all.stream()
                .filter(slot -> !story.is(edge.target(), NodeKind.ENTITY) || slot.aspect() == Slot.Aspect.TRAITS)
                .toList();
        touched.forEach(slot -> diagram.change(slot, standsFor(edge.source())));
    }

    /** Utterance, channel, addressees. */
    void route(EventFact event) {
        List<Slot> said = diagram.slotsOf(event.id());
        String channel = event.speech().channel();
        if (channel != null && story.is(channel, NodeKind.CHANNEL)) {
            diagram.replace(Variable.traffic(channel),
                    Stream.concat(said.stream(), Stream.of(Slot.of(channel, Slot.Aspect.OPEN))).toList());
            said = List.of(Variable.traffic(channel));
        }
        for (String addressee : event.speech().addressees()) {
            diagram.change(Variable.heard(addressee), said);
        }
    }

    private List<Slot> standsFor(String id) {
        if (story.is(id, NodeKind.EVENT)) {
            return diagram.ifEvent(id);
        }
        return story.is(id, NodeKind.ENTITY) ? List.of(Slot.of(id, Slot.Aspect.STATUS))
                : diagram.slotsOf(id).stream().filter(slot -> !Variable.isRouting(slot)).toList();
    }

    private static String traitName(Slot slot) {
        return switch (slot.aspect()) {
            case TRAITS -> slot.key();
            case BELIEFS -> "belief";
            case PROPERTIES -> "property";
            default -> slot.aspect().name().toLowerCase(Locale.ROOT);
        };
    }
}
