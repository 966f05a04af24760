package org.loom.story;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

import org.loom.facts.AxisHistory;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.Facts;
import org.loom.facts.Internal;

/** Everything that changes in a story, each with its changes in order. */
@Internal
public final class Histories {

    /**
     * One social mutation, with the canon value of its axis on both sides of it.
     *
     * @param canon false if it comes from a possible event
     */
    public record AxisEntry(Moment moment, EdgeFact edge, boolean canon, double before, double after) {
    }

    private final Map<String, History<EntityState>> entities = new HashMap<>();
    private final Map<String, History<ObjectState>> objects = new HashMap<>();
    private final Map<String, History<WorldTraitState>> worldTraits = new HashMap<>();
    private final Map<AxisKey, AxisHistory> axes;
    private final Map<AxisKey, List<AxisEntry>> axisEntries = new HashMap<>();

    Histories(Facts facts, Chronology chronology) {
        facts.entities().forEach(entity -> entities.put(entity.id(),
                History.of(entity, EntityState.initial(entity), EntityState::after, chronology)));
        facts.objects().forEach(object -> objects.put(object.id(),
                History.of(object, ObjectState.initial(object), ObjectState::after, chronology)));
        facts.worldTraits().forEach(trait -> worldTraits.put(trait.id(),
                History.of(trait, WorldTraitState.initial(trait), WorldTraitState::after, chronology)));
        axes = AxisHistory.of(facts);

        Map<String, Long> times = new HashMap<>();
        facts.events().forEach(event -> times.put(event.id(), event.time()));
        ToLongFunction<EdgeFact> timeOf = edge -> times.getOrDefault(edge.source(), edge.time());
        facts.edges().stream().filter(edge -> edge.axis().isPresent()).sorted(Comparator.comparingLong(timeOf))
                .collect(Collectors.groupingBy(edge -> edge.axis().orElseThrow()))
                .forEach((key, edges) -> axisEntries.put(key, entries(axes.get(key), edges, timeOf, chronology)));
    }

    private static List<AxisEntry> entries(AxisHistory history, List<EdgeFact> edges, ToLongFunction<EdgeFact> timeOf,
            Chronology chronology) {
        Deque<AxisHistory.Change> changes = new ArrayDeque<>(history.changes());
        List<AxisEntry> entries = new ArrayList<>();
        double value = history.initial();
        Moment moment = Moment.START;
        for (EdgeFact edge : edges) {
            moment = moment.orLater(chronology.momentOf(timeOf.applyAsLong(edge), edge.source()));
            double next = !changes.isEmpty() && changes.getFirst().edge().equals(edge) ? changes.removeFirst().value()
                    : value;
            entries.add(new AxisEntry(moment, edge, !chronology.isPossible(edge.source()), value, next));
            value = next;
        }
        return List.copyOf(entries);
    }

    public History<EntityState> entity(String id) {
        return Objects.requireNonNull(entities.get(id), id);
    }

    public History<ObjectState> object(String id) {
        return Objects.requireNonNull(objects.get(id), id);
    }

    public History<WorldTraitState> worldTrait(String id) {
        return Objects.requireNonNull(worldTraits.get(id), id);
    }

    /** Every axis that is stored or that an edge names. */
    public Map<AxisKey, AxisHistory> axes() {
        return axes;
    }

    /** The social mutations of an axis in the order that they apply, those of possible events included. */
    public List<AxisEntry> changesOf(AxisKey key) {
        return axisEntries.getOrDefault(key, List.of());
    }

    double axisAt(AxisKey key, Moment moment) {
        AxisHistory history = axes.get(key);
        double value = history == null ? 0 : history.initial();
        for (AxisEntry entry : changesOf(key)) {
            if (entry.moment().compareTo(moment) > 0) {
                break;
            }
            value = entry.after();
        }
        return value;
    }
}
