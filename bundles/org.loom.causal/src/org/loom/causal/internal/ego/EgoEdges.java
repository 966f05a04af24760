package org.loom.causal.internal.ego;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.loom.causal.calculus.EgoEdge;
import org.loom.facts.AxisKey;
import org.loom.facts.ChannelFact;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.model.Axis;
import org.loom.model.Directionality;
import org.loom.story.Histories;
import org.loom.story.Story;

/** The edges of the seven kinds that hold at a moment. */
record EgoEdges(Present now, Story story) {
    private static final double OVERHEARD = 0.5;

    /** All but those between the members of channels, which can be many and are made only for the slice. */
    List<EgoEdge> standing() {
        List<EgoEdge> edges = new ArrayList<>();
        story.facts().entities().forEach(entity -> now.placeOf(entity).ifPresent(
                place -> edges.add(new EgoEdge.Position(EgoEdge.Kind.LOCATED_IN, entity.id(), place))));
        story.facts().objects().forEach(object -> position(object).ifPresent(edges::add));
        story.facts().edges().stream().filter(this::hasActed)
                .forEach(edge -> edges.add(new EgoEdge.Cause(EgoEdge.Kind.CAUSAL, edge.source(), edge.target(),
                        edge.modality(), edge.mechanism(), edge.force(), edge.trait(), edge.delta(),
                        edge.counterpart())));
        edges.addAll(stances());
        story.facts().passages().stream().filter(passage -> passage.existsAt(now.moment().time()))
                .forEach(passage -> edges.add(new EgoEdge.Way(EgoEdge.Kind.CONNECTED_TO, passage.source(),
                        passage.target(), passage.twoWay(), passage.locked(), passage.barrier())));
        story.canon().forEach(event -> edges.addAll(overhearings(event)));
        edges.removeIf(edge -> !now.has(edge.source()) || !now.has(edge.target()));
        return edges;
    }

    /** Unless a channel is duplex, only its first participant speaks; on a simplex one, only to the second. */
    List<EgoEdge> conversations(ChannelFact channel, Set<String> included) {
        List<String> members = channel.participants().stream().distinct()
                .limit(channel.directionality() == Directionality.SIMPLEX ? 2 : Long.MAX_VALUE)
                .filter(included::contains).toList();
        List<EgoEdge> edges = new ArrayList<>();
        for (String speaker : members) {
            if (channel.directionality() == Directionality.DUPLEX || speaker.equals(channel.participants().get(0))) {
                members.stream().filter(hearer -> !hearer.equals(speaker))
                        .forEach(hearer -> edges.add(new EgoEdge.Hearing(EgoEdge.Kind.COMMUNICATING_WITH, speaker,
                                hearer, channel.id(), channel.intelligibilityFor(hearer))));
            }
        }
        return edges;
    }

    private Optional<EgoEdge> position(ObjectFact object) {
        String owner = now.state().object(object.id()).owner();
        return owner != null && now.has(owner)
                ? Optional.of(new EgoEdge.Position(EgoEdge.Kind.OWNED_BY, object.id(), owner))
                : now.placeOf(object).map(place -> new EgoEdge.Position(EgoEdge.Kind.LOCATED_IN, object.id(), place));
    }

    private boolean hasActed(EdgeFact edge) {
        return edge.time() + Math.max(0, edge.delay()) <= now.moment().time();
    }

    private List<EgoEdge> stances() {
        Set<AxisKey> stated = new HashSet<>();
        story.facts().relationships().forEach(known -> known.metrics().forEach((axis, metric) -> {
            if (metric.observed()) {
                stated.add(new AxisKey(known.source(), known.target(), axis));
            }
        }));
        Map<List<String>, Map<Axis, Double>> pairs = new LinkedHashMap<>();
        story.histories().axes().keySet().stream().filter(key -> isFelt(key, stated.contains(key)))
                .forEach(key -> pairs.computeIfAbsent(List.of(key.source(), key.target()),
                        unseen -> new EnumMap<>(Axis.class)).put(key.axis(), now.state().axis(key)));
        return pairs.entrySet().stream().<EgoEdge>map(pair -> new EgoEdge.Stance(EgoEdge.Kind.RELATIONSHIP,
                pair.getKey().get(0), pair.getKey().get(1), Collections.unmodifiableMap(pair.getValue()))).toList();
    }

    /** An axis that stands at 0 until a later event moves it would give away that the two are to meet. */
    private boolean isFelt(AxisKey key, boolean stated) {
        Optional<Histories.AxisEntry> first = story.histories().changesOf(key).stream()
                .filter(Histories.AxisEntry::canon).findFirst();
        return first.map(change -> change.moment().compareTo(now.moment()) <= 0 || stated && change.before() != 0)
                .orElse(stated);
    }

    private List<EgoEdge> overhearings(EventFact event) {
        if (!(story.find(event.speech().channel()).orElse(null) instanceof ChannelFact channel)
                || !channel.openAt(event.time())) {
            return List.of();
        }
        return channel.participants().stream().distinct()
                .filter(member -> !event.agents().contains(member) && !event.speech().addressees().contains(member)
                        && channel.intelligibilityFor(member) >= OVERHEARD
                        && (!story.is(member, NodeKind.ENTITY) || story.before(event).entity(member).alive()))
                .<EgoEdge>map(member -> new EgoEdge.Hearing(EgoEdge.Kind.EAVESDROPPED_BY, event.id(), member,
                        channel.id(), channel.intelligibilityFor(member)))
                .toList();
    }
}
