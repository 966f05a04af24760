package org.loom.dsl.internal.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.facts.RelationshipFact;
import org.loom.facts.check.Finding;
import org.loom.model.Consequence;
import org.loom.model.Entity;
import org.loom.model.LevelChange;
import org.loom.model.Metric;
import org.loom.model.Relationship;

/** Lowers relationships, and works out what each {@code then} does to an axis of one. */
final class Axes {

    private final Context context;
    private final Clock clock;
    private final List<Edges.Stated> edges;
    /** For each axis, the places in the list of the edges that move it, in the order of time. */
    private final Map<AxisKey, List<Integer>> moves = new LinkedHashMap<>();
    private final List<RelationshipFact> relationships;

    Axes(Context context, Clock clock, List<Edges.Stated> stated) {
        this.context = context;
        this.clock = clock;
        edges = new ArrayList<>(stated);
        for (int i = 0; i < edges.size(); i++) {
            int index = i;
            edges.get(i).edge().axis().ifPresent(key -> moves.computeIfAbsent(key, unseen -> new ArrayList<>())
                    .add(index));
        }
        moves.values().forEach(list -> list.sort(Comparator.comparingLong(index -> time(edges.get(index)))));
        relationships = lowerRelationships();
        Map<AxisKey, RelationshipFact.Metric> stored = new HashMap<>();
        relationships.forEach(pair -> pair.metrics().forEach(
                (axis, metric) -> stored.putIfAbsent(new AxisKey(pair.source(), pair.target(), axis), metric)));
        moves.forEach((key, list) -> replay(key, stored.get(key), list));
    }

    static boolean moves(Consequence change) {
        return change instanceof LevelChange level && level.getCounterpart() != null;
    }

    List<RelationshipFact> relationships() {
        return relationships;
    }

    List<EdgeFact> edges() {
        return edges.stream().map(Edges.Stated::edge).toList();
    }

    /** Several {@code toward} lines for one pair make one relationship, unless a rank sets a later one apart. */
    private List<RelationshipFact> lowerRelationships() {
        List<List<Relationship>> groups = new ArrayList<>();
        for (Entity entity : context.all(Entity.class)) {
            Map<String, List<Relationship>> byTarget = new HashMap<>();
            for (Relationship line : entity.getRelationships()) {
                List<Relationship> group = byTarget.get(Context.id(line.getTarget()));
                if (group == null || line.isSetRank() || line.isSetBranch() || line.getExtra() != null) {
                    group = new ArrayList<>();
                    byTarget.put(Context.id(line.getTarget()), group);
                    groups.add(group);
                }
                group.add(line);
            }
        }
        return groups.stream().sorted(Comparator.comparingLong(group -> Context.rank(group.get(0))))
                .map(this::relationship).toList();
    }

    private RelationshipFact relationship(List<Relationship> lines) {
        Relationship first = lines.get(0);
        String source = Context.id((Entity) first.eContainer());
        String target = Context.id(first.getTarget());
        List<Metric> metrics = lines.stream().flatMap(line -> line.getMetrics().stream()).toList();
        return new RelationshipFact(source, target, context.keyed(metrics, "axis", Metric::getAxis,
                metric -> new RelationshipFact.Metric(metric.getValue(), metric.isLast(),
                        metric.isSetInertia() ? metric.getInertia() : RelationshipFact.Metric.DEFAULT_INERTIA,
                        metric.getEvidence(), metric.isSetUpdated() ? metric.getUpdated()
                                : lastChange(new AxisKey(source, target, metric.getAxis())),
                        !metric.isUnobserved(), Context.text(metric.getExtra()), context.origin(metric))),
                context.meta(first));
    }

    private long lastChange(AxisKey key) {
        return moves.getOrDefault(key, List.of()).stream().map(edges::get).filter(Axes::isCanon)
                .mapToLong(this::time).max().orElse(0);
    }

    private void replay(AxisKey key, RelationshipFact.Metric metric, List<Integer> list) {
        double give = 1 - (metric == null ? RelationshipFact.Metric.DEFAULT_INERTIA : metric.inertia());
        double value = metric == null ? 0 : metric.value();
        if (metric != null && metric.last()) {
            value = key.clamp(value - list.stream().map(edges::get).filter(Axes::isCanon)
                    .mapToDouble(stated -> push(stated.edge(), give)).sum());
        }
        for (int index : list) {
            Edges.Stated stated = edges.get(index);
            Double result = stated.edge().result();
            if (stated.clause() instanceof LevelChange change) {
                result = Steps.after(context, change, value, key::clamp);
                double step = Steps.step(change, value, result);
                double delta = give > 0 ? step / give : Math.signum(step);
                edges.set(index, new Edges.Stated(moved(stated.edge(), Steps.delta(delta), result), change,
                        stated.source()));
            }
            if (isCanon(stated)) {
                value = key.clamp(result != null ? result : Numbers.tidy(value + push(stated.edge(), give)));
            }
        }
        if (metric != null && metric.last()) {
            warnOfMixedHistory(key, metric, list);
        }
    }

    /** A last value is read backward and a step forward, so with both the axis may not end as the author thinks. */
    private void warnOfMixedHistory(AxisKey key, RelationshipFact.Metric metric, List<Integer> list) {
        list.stream().map(edges::get).filter(Axes::isCanon).filter(stated -> stated.clause() instanceof LevelChange)
                .findFirst().ifPresent(stated -> context.report(Finding.warning("misplaced-clause", "This feeling of "
                        + Names.quoted(key.source()) + " is declared with \"finally\", so it ends at "
                        + Numbers.text(metric.value()) + " whatever happens here. Declare its value before the story "
                        + "instead.", stated.edge().meta().origin(), key.source())));
    }

    private static double push(EdgeFact edge, double give) {
        Double delta = edge.delta();
        return delta == null ? 0 : delta * give;
    }

    private static EdgeFact moved(EdgeFact edge, double delta, double result) {
        return new EdgeFact(edge.source(), edge.target(), edge.modality(), edge.mechanism(), edge.force(),
                edge.evidence(), edge.necessity(), edge.time(), edge.delay(), edge.trait(), delta, edge.counterpart(),
                result, edge.meta());
    }

    private static boolean isCanon(Edges.Stated stated) {
        return stated.source() == null || !stated.source().isPossible();
    }

    private long time(Edges.Stated stated) {
        return stated.source() == null ? stated.edge().time() : clock.time(stated.source());
    }
}
