package org.loom.causal.internal.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.causal.internal.replay.AxisTrack;
import org.loom.causal.internal.replay.BranchState;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Meta;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.facts.Origin;
import org.loom.facts.RelationshipFact;
import org.loom.model.Axis;
import org.loom.model.EventKind;
import org.loom.model.Evidence;
import org.loom.model.Modality;
import org.loom.model.Necessity;

/**
 * Rewrites the relationships of a branch, and with them the causal edges. An axis that left canon gets its starting
 * value, and each of its edges the value that it leads to. Only an event can move an axis, so where an intervention or
 * the evidence does so in mid-story, a marker event is added to do it.
 */
final class AxisWriter {
    private final BranchState state;
    private final Map<Long, EventFact> markers = new TreeMap<>();
    private final List<EdgeFact> markerEdges = new ArrayList<>();
    private final Map<EdgeFact, Double> results = new IdentityHashMap<>();
    private final Map<AxisKey, AxisTrack> diverged = new LinkedHashMap<>();

    AxisWriter(BranchState state) {
        this.state = state;
        state.axisTracks().forEach((key, track) -> {
            // An imported world may have a social edge whose ends are not both characters. That is no relationship.
            if (track.diverged() && state.story().is(key.source(), NodeKind.ENTITY)
                    && state.story().is(key.target(), NodeKind.ENTITY)) {
                diverged.put(key, track);
                collect(key, track);
            }
        });
    }

    private void collect(AxisKey key, AxisTrack track) {
        double before = track.initial();
        for (AxisTrack.Change change : track.changes()) {
            EdgeFact edge = change.edge();
            if (edge != null) {
                results.put(edge, key.clamp(change.value()));
            } else {
                markerEdges.add(new EdgeFact(markers.computeIfAbsent(change.time(), this::marker).id(), key.source(),
                        Modality.MUTATION_SOCIAL, "social", EdgeFact.DEFAULT_FORCE, Evidence.MODERATE,
                        Necessity.NECESSARY, change.time(), 0, key.axis().getLiteral(),
                        Math.max(-1, Math.min(1, Numbers.tidy(change.value() - before))), key.target(), change.value(),
                        NodeWriter.shadow(Meta.NONE)));
            }
            before = change.value();
        }
    }

    private EventFact marker(long time) {
        String id = "WhatIfBegins";
        for (int number = 2; isTaken(id); number++) {
            id = "WhatIfBegins" + number;
        }
        return new EventFact(id, "The what-if takes hold", EventKind.OUTCOME, false, time, 0, 0, List.of(), List.of(),
                null, EventFact.Speech.NONE, null, List.of(), NodeWriter.shadow(Meta.NONE));
    }

    private boolean isTaken(String id) {
        return state.story().find(id).isPresent() || state.story().find(NodeKind.EVENT.prefix() + id).isPresent()
                || markers.values().stream().anyMatch(marker -> marker.id().equals(id));
    }

    List<EventFact> markers() {
        return List.copyOf(markers.values());
    }

    List<EdgeFact> edges() {
        return Stream.concat(markerEdges.stream(), state.story().facts().edges().stream()
                .map(old -> new EdgeFact(old.source(), old.target(), old.modality(), old.mechanism(), old.force(),
                        old.evidence(), old.necessity(), old.time(), old.delay(), old.trait(), old.delta(),
                        old.counterpart(), results.containsKey(old) ? results.get(old) : old.result(),
                        NodeWriter.shadow(old.meta()))))
                .toList();
    }

    List<RelationshipFact> relationships() {
        List<RelationshipFact> all = new ArrayList<>();
        Map<List<String>, Integer> places = new HashMap<>();
        for (RelationshipFact old : state.story().facts().relationships()) {
            places.putIfAbsent(List.of(old.source(), old.target()), all.size());
            all.add(new RelationshipFact(old.source(), old.target(), old.metrics(), NodeWriter.shadow(old.meta())));
        }
        diverged.forEach((key, track) -> {
            int place = places.computeIfAbsent(List.of(key.source(), key.target()), unstored -> {
                all.add(new RelationshipFact(key.source(), key.target(), Map.of(), NodeWriter.shadow(Meta.NONE)));
                return all.size() - 1;
            });
            RelationshipFact old = all.get(place);
            Map<Axis, RelationshipFact.Metric> metrics = new LinkedHashMap<>(old.metrics());
            metrics.put(key.axis(), metric(metrics.get(key.axis()), key.clamp(track.initial()), track));
            all.set(place, new RelationshipFact(old.source(), old.target(), metrics, old.meta()));
        });
        return all;
    }

    private static RelationshipFact.Metric metric(RelationshipFact.@Nullable Metric old, double first,
            AxisTrack track) {
        long updated = track.changes().isEmpty() ? 0 : track.changes().get(track.changes().size() - 1).time();
        return old == null
                ? new RelationshipFact.Metric(first, false, RelationshipFact.Metric.DEFAULT_INERTIA,
                        Evidence.MODERATE, updated, true, "", Origin.NONE)
                : new RelationshipFact.Metric(first, false, old.inertia(), old.evidence(), updated,
                        old.observed(), old.extra(), old.origin());
    }
}
