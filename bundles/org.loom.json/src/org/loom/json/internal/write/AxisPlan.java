package org.loom.json.internal.write;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.loom.facts.AxisHistory;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.Facts;
import org.loom.facts.RelationshipFact;
import org.loom.model.Axis;

/**
 * Decides how each relationship axis is stored. The format holds only an axis's last value and derives the rest
 * backward. Where that would give another history, the first value and the value after each edge are written too.
 */
final class AxisPlan {
    private final Map<AxisKey, AxisHistory> histories;
    private final Map<AxisKey, RelationshipFact.Metric> stored = new HashMap<>();
    private final Set<EdgeFact> derivable = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<AxisKey> plain = new HashSet<>();

    AxisPlan(Facts facts) {
        histories = AxisHistory.of(facts);
        facts.relationships().forEach(bond -> bond.metrics().forEach(
                (axis, metric) -> stored.putIfAbsent(new AxisKey(bond.source(), bond.target(), axis), metric)));
        AxisHistory.of(asTheFormatHasIt(facts)).forEach((key, derived) -> {
            AxisHistory real = histories.get(key);
            RelationshipFact.Metric metric = stored.get(key);
            if (real != null && (metric == null || !metric.last()) && values(real).equals(values(derived))) {
                plain.add(key);
                real.changes().forEach(change -> derivable.add(change.edge()));
            }
        });
    }

    double lastValue(AxisKey key, RelationshipFact.Metric metric) {
        AxisHistory history = histories.get(key);
        return history == null || !runsForward(key, metric) ? metric.value() : history.last();
    }

    boolean needsInitialValue(AxisKey key, RelationshipFact.Metric metric) {
        return runsForward(key, metric) && !plain.contains(key);
    }

    boolean needsResult(EdgeFact edge) {
        return edge.result() != null && !derivable.contains(edge);
    }

    private boolean runsForward(AxisKey key, RelationshipFact.Metric metric) {
        return !metric.last() && stored.get(key) == metric;
    }

    private static List<Double> values(AxisHistory history) {
        return Stream.concat(Stream.of(history.initial()), history.changes().stream().map(AxisHistory.Change::value))
                .toList();
    }

    private Facts asTheFormatHasIt(Facts facts) {
        List<EdgeFact> edges = facts.edges().stream().filter(edge -> edge.axis().isPresent())
                .map(edge -> new EdgeFact(edge.source(), edge.target(), edge.modality(), edge.mechanism(), edge.force(),
                        edge.evidence(), edge.necessity(), edge.time(), edge.delay(), edge.trait(), edge.delta(),
                        edge.counterpart(), null, edge.meta())).toList();
        List<RelationshipFact> bonds = facts.relationships().stream().map(bond -> {
            Map<Axis, RelationshipFact.Metric> metrics = new LinkedHashMap<>();
            bond.metrics().forEach((axis, metric) -> metrics.put(axis, new RelationshipFact.Metric(
                    lastValue(new AxisKey(bond.source(), bond.target(), axis), metric), true, metric.inertia(),
                    metric.evidence(), metric.updated(), metric.observed(), "", metric.origin())));
            return new RelationshipFact(bond.source(), bond.target(), metrics, bond.meta());
        }).toList();
        return new Facts("", facts.branch(), List.of(), List.of(), List.of(), facts.events(), List.of(), List.of(),
                edges, List.of(), bonds, null, List.of(), List.of(), List.of(), "");
    }
}
