package org.loom.story;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.eclipse.jdt.annotation.Nullable;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.loom.facts.Facts;
import org.loom.facts.Internal;
import org.loom.facts.Names;
import org.loom.facts.ObjectFact;
import org.loom.facts.PassageFact;

/** Who can get from where to where. A locked passage opens to a traveller who owns a key to its barrier. */
@Internal
public final class Routes {
    private static final String ANY_BARRIER = "NarrativeObject";

    private record Way(String to, PassageFact passage, List<String> keys) {
    }

    private final ListMultimap<String, Way> ways = ArrayListMultimap.create();
    private final Set<String> keys = new LinkedHashSet<>();
    private final Supplier<Map<String, Integer>> districts;

    Routes(Facts facts) {
        districts = Suppliers.memoize(() -> districts(facts.passages()));
        for (PassageFact passage : facts.passages()) {
            List<String> fitting = passage.locked() ? keysTo(passage.barrier(), facts) : List.of();
            keys.addAll(fitting);
            ways.put(passage.source(), new Way(passage.target(), passage, fitting));
            if (passage.twoWay()) {
                ways.put(passage.target(), new Way(passage.source(), passage, fitting));
            }
        }
    }

    /** Numbers the places, alike for those between which anyone can go both ways from time 0 on. */
    private static Map<String, Integer> districts(List<PassageFact> passages) {
        Graph<String, DefaultEdge> open = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (PassageFact passage : passages) {
            if (!passage.locked() && passage.closes() == null && passage.existsAt(0)) {
                Graphs.addEdgeWithVertices(open, passage.source(), passage.target());
                if (passage.twoWay()) {
                    open.addEdge(passage.target(), passage.source());
                }
            }
        }
        Map<String, Integer> districts = new HashMap<>();
        for (Set<String> places : new KosarajuStrongConnectivityInspector<>(open).stronglyConnectedSets()) {
            int number = districts.size();
            places.forEach(place -> districts.put(place, number));
        }
        return districts;
    }

    private static List<String> keysTo(@Nullable String barrier, Facts facts) {
        if (barrier == null) {
            return List.of();
        }
        Set<String> names = new HashSet<>(List.of(ANY_BARRIER, barrier, Names.withoutPrefix(barrier)));
        facts.objects().stream().filter(object -> object.id().equals(barrier))
                .forEach(object -> names.add(object.label()));
        return facts.objects().stream()
                .filter(object -> object.affordances().stream()
                        .anyMatch(use -> "unlock".equals(use.action()) && names.contains(use.targetType())))
                .map(ObjectFact::id).toList();
    }

    /** The objects that open some locked passage. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(keys);
    }

    /** Whether the traveller can get there now, with the keys that they own. */
    public boolean canReach(String from, String to, String traveller, StoryState state) {
        Integer district = districts.get().get(from);
        return district != null && district.equals(districts.get().get(to)) && state.time() >= 0
                || search(from, to, state, way -> opens(way, traveller, state)).isPresent();
    }

    /** The first locked passage that stops the traveller, if only locks stand between the two places. */
    public Optional<PassageFact> lockBetween(String from, String to, String traveller, StoryState state) {
        return canReach(from, to, traveller, state) ? Optional.empty()
                : search(from, to, state, way -> true).flatMap(route -> route.stream()
                        .filter(way -> !opens(way, traveller, state)).map(Way::passage).findFirst());
    }

    private static boolean opens(Way way, String traveller, StoryState state) {
        return !way.passage().locked()
                || way.keys().stream().anyMatch(key -> traveller.equals(state.object(key).owner()));
    }

    /** Breadth first. Which passages are usable differs for each traveller and moment, so no graph is kept. */
    private Optional<List<Way>> search(String from, String to, StoryState state, Predicate<Way> usable) {
        Map<String, Way> arrivals = new HashMap<>();
        Deque<String> frontier = new ArrayDeque<>(List.of(from));
        while (!frontier.isEmpty() && !from.equals(to) && !arrivals.containsKey(to)) {
            for (Way way : ways.get(frontier.removeFirst())) {
                if (!way.to().equals(from) && !arrivals.containsKey(way.to()) && way.passage().existsAt(state.time())
                        && usable.test(way)) {
                    arrivals.put(way.to(), way);
                    frontier.addLast(way.to());
                }
            }
        }
        Deque<Way> route = new ArrayDeque<>();
        for (String place = to; !place.equals(from);) {
            Way way = arrivals.get(place);
            if (way == null) {
                return Optional.empty();
            }
            route.addFirst(way);
            place = way.passage().target().equals(place) ? way.passage().source() : way.passage().target();
        }
        return Optional.of(List.copyOf(route));
    }
}
