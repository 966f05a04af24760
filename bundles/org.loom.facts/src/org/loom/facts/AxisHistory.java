package org.loom.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values that a relationship axis takes in canon.
 *
 * <p>An edge moves its axis by {@code delta * (1 - inertia)}, or to its stated result. From a value before the story
 * the history runs forward. From a last value, as JSON stores it, it runs backward. An axis that is not stored starts
 * at 0.
 */
@Internal
public record AxisHistory(AxisKey key, double initial, double inertia, List<Change> changes) {

    /** The value after an edge, which acts at the time of its event. */
    public record Change(long time, EdgeFact edge, double value) {
    }

    public AxisHistory {
        changes = List.copyOf(changes);
    }

    public double at(long time) {
        double value = initial;
        for (Change change : changes) {
            if (change.time() > time) {
                break;
            }
            value = change.value();
        }
        return value;
    }

    public double last() {
        return at(Long.MAX_VALUE);
    }

    /** Every axis that is stored or that an edge names, the stored ones first. */
    public static Map<AxisKey, AxisHistory> of(Facts facts) {
        Map<String, EventFact> events = new HashMap<>();
        facts.events().forEach(event -> events.putIfAbsent(event.id(), event));
        Map<AxisKey, List<Change>> moves = new LinkedHashMap<>();
        for (EdgeFact edge : facts.edges()) {
            edge.axis().ifPresent(key -> {
                List<Change> list = moves.computeIfAbsent(key, unseen -> new ArrayList<>());
                EventFact event = events.get(edge.source());
                if ((event == null || !event.possible()) && (edge.delta() != null || edge.result() != null)) {
                    list.add(new Change(event == null ? edge.time() : event.time(), edge, 0));
                }
            });
        }
        moves.values().forEach(list -> list.sort(Comparator.comparingLong(Change::time)));

        Map<AxisKey, AxisHistory> histories = new LinkedHashMap<>();
        for (RelationshipFact relationship : facts.relationships()) {
            relationship.metrics().forEach((axis, metric) -> histories.computeIfAbsent(
                    new AxisKey(relationship.source(), relationship.target(), axis), key -> {
                        List<Change> list = moves.getOrDefault(key, List.of());
                        return metric.last() ? backward(key, metric.value(), metric.inertia(), list)
                                : forward(key, metric.value(), metric.inertia(), list);
                    }));
        }
        moves.forEach((key, list) -> histories.computeIfAbsent(key,
                unstored -> forward(key, 0, RelationshipFact.Metric.DEFAULT_INERTIA, list)));
        return Collections.unmodifiableMap(histories);
    }

    private static AxisHistory forward(AxisKey key, double initial, double inertia, List<Change> moves) {
        List<Change> changes = new ArrayList<>();
        double value = initial;
        for (Change move : moves) {
            Double result = move.edge().result();
            value = key.clamp(result != null ? result : Numbers.tidy(value + push(move, inertia)));
            changes.add(new Change(move.time(), move.edge(), value));
        }
        return new AxisHistory(key, initial, inertia, changes);
    }

    private static AxisHistory backward(AxisKey key, double last, double inertia, List<Change> moves) {
        Deque<Change> changes = new ArrayDeque<>();
        // The running value is clamped only where it is read, as the format's own formula has it.
        double value = last;
        for (int i = moves.size() - 1; i >= 0; i--) {
            Change move = moves.get(i);
            Double result = move.edge().result();
            if (result != null && !changes.isEmpty()) {
                value = result;
            }
            changes.addFirst(new Change(move.time(), move.edge(), key.clamp(value)));
            value = Numbers.tidy(value - push(move, inertia));
        }
        return new AxisHistory(key, moves.isEmpty() ? last : key.clamp(value), inertia, List.copyOf(changes));
    }

    private static double push(Change move, double inertia) {
        Double delta = move.edge().delta();
        return delta == null ? 0 : delta * (1 - inertia);
    }
}
