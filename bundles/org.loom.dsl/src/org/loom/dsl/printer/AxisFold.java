package org.loom.dsl.printer;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;

import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Numbers;
import org.loom.facts.RelationshipFact;

/** Finds the social edges that a {@code then} line gives exactly: those whose delta follows from their result. */
final class AxisFold {
    private final Set<EdgeFact> exact = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<AxisKey, Long> lastChanges = new HashMap<>();

    AxisFold(Layout layout) {
        Map<AxisKey, RelationshipFact.Metric> stored = new HashMap<>();
        layout.facts().relationships().forEach(bond -> bond.metrics().forEach(
                (axis, metric) -> stored.putIfAbsent(new AxisKey(bond.source(), bond.target(), axis), metric)));
        Map<AxisKey, Double> values = new HashMap<>();
        ToLongFunction<EdgeFact> time = edge -> layout.timeOf(edge.source(), edge.time());
        layout.facts().edges().stream().filter(edge -> edge.axis().isPresent()).sorted(Comparator.comparingLong(time))
                .forEachOrdered(edge -> {
                    AxisKey key = edge.axis().orElseThrow();
                    RelationshipFact.Metric metric = stored.get(key);
                    double give = 1 - (metric == null ? RelationshipFact.Metric.DEFAULT_INERTIA : metric.inertia());
                    double before = values.getOrDefault(key, metric == null ? 0 : metric.value());
                    if ((metric == null || !metric.last()) && layout.is(key.source(), NodeKind.ENTITY)
                            && follows(edge, before, give)) {
                        exact.add(edge);
                    }
                    if (!layout.isPossible(edge.source())) {
                        values.put(key, key.clamp(after(edge, before, give)));
                        lastChanges.put(key, time.applyAsLong(edge));
                    }
                });
    }

    Optional<Line> line(EdgeFact edge) {
        Double result = edge.result();
        if (result == null || !exact.contains(edge)) {
            return Optional.empty();
        }
        AxisKey key = edge.axis().orElseThrow();
        return Optional.of(EdgePrinter.strength(new Line("then").member(key.source(), EdgePrinter.axis(key.axis()))
                .name("toward", key.target()).word("=").number(result), edge, "social"));
    }

    /** The time of the last canon edge on an axis, which is the default of {@code updated}. */
    long lastChange(AxisKey key) {
        return lastChanges.getOrDefault(key, 0L);
    }

    private static boolean follows(EdgeFact edge, double before, double give) {
        Double result = edge.result();
        Double delta = edge.delta();
        return result != null && delta != null
                && delta == Fold.delta(give > 0 ? (result - before) / give : Math.signum(result - before));
    }

    private static double after(EdgeFact edge, double before, double give) {
        Double result = edge.result();
        Double delta = edge.delta();
        return result != null ? result : Numbers.tidy(before + (delta == null ? 0 : delta * give));
    }
}
