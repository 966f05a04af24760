package org.loom.narrative.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.loom.facts.EventFact;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeKind;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;
import org.loom.story.Story;

/** How far off a coming event is, in time and in space, in units of the two time constants. */
final class Nearness {
    private final long[] times;
    private final int[] places;
    private final double timeScale;
    private final double spaceScale;
    private final List<String> locations;
    private final Graph<String, DefaultEdge> map = new DefaultUndirectedGraph<>(DefaultEdge.class);
    private final Map<String, double[]> distances = new HashMap<>();

    Nearness(Telling telling) {
        Story story = telling.story();
        times = telling.events().stream().mapToLong(EventFact::time).toArray();
        timeScale = Math.max(1, telling.settings().get(Tunable.SUSPENSE_PROXIMITY_TAU_FABULA_GAPS) * medianGap(times));
        spaceScale = telling.settings().get(Tunable.SUSPENSE_PROXIMITY_TAU_SPATIAL);
        locations = story.facts().locations().stream().map(LocationFact::id).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (String location : locations) {
            numbers.put(location, numbers.size());
            map.addVertex(location);
        }
        story.facts().passages().stream().filter(passage -> !passage.locked() && passage.closes() == null)
                .forEach(passage -> Graphs.addEdgeWithVertices(map, passage.source(), passage.target()));
        places = telling.events().stream().mapToInt(event -> (telling.settings().published() ? firstPlace(event, story)
                : story.placeOf(event)).map(numbers::get).orElse(locations.size())).toArray();
    }

    private static double medianGap(long[] times) {
        long[] sorted = Arrays.stream(times).distinct().sorted().toArray();
        double[] gaps = IntStream.range(1, sorted.length).mapToDouble(i -> (double) sorted[i] - sorted[i - 1]).sorted()
                .toArray();
        return gaps.length == 0 ? 1 : gaps[gaps.length / 2];
    }

    /** Where the first character in the event is before the story begins. */
    private static Optional<String> firstPlace(EventFact event, Story story) {
        return Stream.concat(event.actors().stream(), event.targets().stream())
                .filter(id -> story.is(id, NodeKind.ENTITY)).findFirst().map(id -> story.entity(id).location());
    }

    /** Where a character stands, and when. */
    final class Viewpoint {
        private final double now;
        private final double[] distance;

        private Viewpoint(double now, double[] distance) {
            this.now = now;
            this.distance = distance;
        }

        double inTime(int event) {
            return Math.max(0, times[event] - now) / timeScale;
        }

        double inSpace(int event) {
            return distance[places[event]];
        }
    }

    /** An unknown place, or one with no way to it, is at no distance. */
    Viewpoint from(@Nullable String location, double now) {
        return new Viewpoint(now, distances.computeIfAbsent(location, unseen -> {
            double[] hops = new double[locations.size() + 1];
            if (map.containsVertex(location)) {
                SingleSourcePaths<String, DefaultEdge> paths = new BFSShortestPath<>(map).getPaths(location);
                for (int i = 0; i < locations.size(); i++) {
                    double length = paths.getWeight(locations.get(i));
                    hops[i] = Double.isInfinite(length) ? 0 : length / spaceScale;
                }
            }
            return hops;
        }));
    }

    long time(int event) {
        return times[event];
    }
}
