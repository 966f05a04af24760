package org.loom.dsl.printer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.SnapshotFact;

/** Gives every event its place in the telling, and every edge and snapshot its place in or between the events. */
final class Layout {
    private final Facts facts;
    private final Map<String, NodeFact> nodes = new HashMap<>();
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<Placement<EventFact>> events;
    private final ListMultimap<Integer, Placement<EdgeFact>> edges = ArrayListMultimap.create();
    private final ListMultimap<Integer, Placement<Change>> changes = ArrayListMultimap.create();

    Layout(Facts facts) {
        this.facts = facts;
        facts.nodes().forEach(node -> nodes.putIfAbsent(node.id(), node));
        Map<EventFact, Integer> own = new IdentityHashMap<>();
        for (EventFact event : facts.events().stream().sorted(Comparator.comparingLong(EventFact::told)).toList()) {
            slots.putIfAbsent(event.id(), 2 * own.size() + 1);
            own.put(event, 2 * own.size() + 1);
        }
        events = Placement.of(facts.events(), own::get, end()).stream().sorted(Comparator.comparingInt(Placement::slot))
                .toList();
        Placement.of(facts.edges(), this::home, end()).forEach(edge -> edges.put(edge.slot(), edge));
        for (NodeFact node : facts.nodes()) {
            Placement.of(Change.of(node, this::isCanon), change -> slotOf(change.snapshot().trigger()), end())
                    .forEach(change -> changes.put(change.slot(), change));
        }
    }

    Facts facts() {
        return facts;
    }

    /** The slot after the last event. */
    int end() {
        return 2 * facts.events().size();
    }

    List<Placement<EventFact>> events() {
        return events;
    }

    List<Placement<EdgeFact>> edgesAt(int slot) {
        return edges.get(slot);
    }

    List<Placement<Change>> changesAt(int slot) {
        return changes.get(slot);
    }

    boolean is(@Nullable String id, NodeKind family) {
        NodeFact node = nodes.get(id);
        return node != null && node.family() == family;
    }

    /** The time of an event, or the other one if there is no such event. */
    long timeOf(@Nullable String id, long otherwise) {
        return nodes.get(id) instanceof EventFact event ? event.time() : otherwise;
    }

    boolean isPossible(@Nullable String id) {
        return nodes.get(id) instanceof EventFact event && event.possible();
    }

    private boolean isCanon(SnapshotFact snapshot) {
        return !isPossible(snapshot.trigger());
    }

    /** A cause stands in the event that it brings about, and a push in the event that gives it. */
    private int home(EdgeFact edge) {
        boolean bare = edge.trait() == null && edge.delta() == null && edge.counterpart() == null
                && edge.result() == null;
        return switch (edge.modality()) {
            case CHAIN_REACTION, AFFORDANCE_GATE -> bare ? slotOf(edge.target()) : Placement.FREE;
            case MUTATION, MUTATION_SOCIAL -> slotOf(edge.source());
            case AMBIENT_PROPAGATION -> Placement.FREE;
        };
    }

    private int slotOf(@Nullable String event) {
        return slots.getOrDefault(event, Placement.FREE);
    }
}
