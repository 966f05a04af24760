package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisKey;
import org.loom.narrative.HarmKind;
import org.loom.narrative.Score;
import org.loom.narrative.Telling;
import org.loom.story.StoryState;

/** All that lies ahead for one character. It is sorted anew only when someone changes sides. */
final class Outlook {
    private final String character;
    private final Telling telling;
    private final ScoringGraph graph;
    private final Foreshadowing weights;
    private final Nearness nearness;
    private final Disposition disposition;
    private @Nullable List<Prospects> cells;

    Outlook(String character, Telling telling, ScoringGraph graph, Foreshadowing weights, Nearness nearness,
            List<AxisKey> affinities) {
        this.character = character;
        this.telling = telling;
        this.graph = graph;
        this.weights = weights;
        this.nearness = nearness;
        disposition = new Disposition(character, telling, affinities);
    }

    /** The character's prospects of each kind, at a frontier that is no earlier than the last. */
    List<Prospects> advance(StoryState frontier) {
        List<Prospects> current = cells;
        if (disposition.advance(frontier) || current == null) {
            current = sorted();
            cells = current;
        }
        current.forEach(Prospects::advance);
        return current;
    }

    /** With nothing told yet, every event is as near in time as any other. */
    Nearness.Viewpoint viewpoint(StoryState frontier, boolean begun) {
        String location = telling.settings().published() ? telling.story().entity(character).location()
                : frontier.entity(character).location();
        return nearness.from(location, begun ? frontier.time() : Double.POSITIVE_INFINITY);
    }

    private List<Prospects> sorted() {
        BitSet bearing = new BitSet();
        graph.scenesOf(character).forEach(bearing::set);
        disposition.foes().forEach(foe -> graph.deedsOf(foe).forEach(bearing::set));
        BitSet threats = new BitSet();
        Map<HarmKind, List<Integer>> byKind = new EnumMap<>(HarmKind.class);
        bearing.stream().forEach(event -> disposition.bearing(telling.events().get(event)).ifPresent(role -> {
            threats.set(event, role == Score.Role.THREAT);
            byKind.computeIfAbsent(graph.kind(event), kind -> new ArrayList<>()).add(event);
        }));
        List<Prospects> sorted = new ArrayList<>();
        byKind.forEach((kind, events) -> sorted.add(new Prospects(character, kind, events.stream()
                .sorted(Comparator.comparingLong(nearness::time)).mapToInt(Integer::intValue).toArray(), threats,
                weights)));
        return sorted;
    }
}
