package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.model.Evidence;
import org.loom.narrative.HarmKind;
import org.loom.narrative.Telling;
import org.loom.story.Story;

/**
 * The causal edges of canon, the heaviest for each ordered pair. Nodes are numbered, the events first and in the order
 * of the telling, so an event has been told when its number is below the count of told events.
 */
public final class ScoringGraph {
    private static final double UNLINKED_CHANCE = 0.5;
    /** Above any node's number, and with its bits well mixed, so that the numbers of pairs hash apart. */
    private static final long PAIRS = 2_654_435_761L;

    private record Link(int source, int target, double weight, String mechanism) {
    }

    /** A node's edges with their far ends and weights: the graph in the form that the inner loops read. */
    record Arcs(int[] edges, int[] nodes, double[] weights) {
    }

    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final ListMultimap<String, Integer> deeds = ArrayListMultimap.create();
    private final ListMultimap<String, Integer> scenes = ArrayListMultimap.create();
    private final Arcs[] causes;
    private final Arcs[] effects;
    private final HarmKind[] kinds;

    public ScoringGraph(Telling telling) {
        Story story = telling.story();
        for (EventFact event : telling.events()) {
            int number = add(event.id());
            Set<String> involved = new HashSet<>(event.actors());
            involved.forEach(actor -> deeds.put(actor, number));
            involved.addAll(event.targets());
            involved.forEach(participant -> scenes.put(participant, number));
        }
        telling.cast().forEach(this::add);
        Map<AxisKey, Evidence> observed = new HashMap<>();
        story.facts().relationships().forEach(relationship -> relationship.metrics().forEach((axis, metric) -> {
            if (metric.observed()) {
                observed.putIfAbsent(new AxisKey(relationship.source(), relationship.target(), axis),
                        metric.evidence());
            }
        }));
        List<Link> links = heaviest(story, observed);
        causes = arcs(links, Link::target, Link::source);
        effects = arcs(links, Link::source, Link::target);
        Map<String, Optional<HarmKind>> known = new HashMap<>();
        List<Optional<HarmKind>> harms = links.stream()
                .map(link -> known.computeIfAbsent(link.mechanism(), HarmKind::of)).toList();
        kinds = new HarmKind[telling.events().size()];
        Arrays.setAll(kinds, event -> kindOf(event, harms));
    }

    private int add(String id) {
        return numbers.computeIfAbsent(id, unseen -> {
            ids.add(id);
            return ids.size() - 1;
        });
    }

    /** A pair keeps the place of its first edge, as the order of edges breaks ties. */
    private List<Link> heaviest(Story story, Map<AxisKey, Evidence> observed) {
        Map<Long, Link> links = Maps.newLinkedHashMapWithExpectedSize(story.facts().edges().size());
        boolean allCanon = story.canon().size() == story.events().size();
        for (EdgeFact edge : story.facts().edges()) {
            if (allCanon || story.inCanon(edge)) {
                double sigma = Math.min(EdgeFact.weightOf(edge.evidence()),
                        edge.axis().map(observed::get).map(EdgeFact::weightOf).orElse(1.0));
                Link link = new Link(add(edge.source()), add(edge.target()),
                        sigma * (edge.force() / EdgeFact.MAX_FORCE), edge.mechanism());
                links.merge(link.source() * PAIRS + link.target(), link,
                        (old, rival) -> rival.weight() > old.weight() ? rival : old);
            }
        }
        return new ArrayList<>(links.values());
    }

    private Arcs[] arcs(List<Link> links, ToIntFunction<Link> near, ToIntFunction<Link> far) {
        int[] counts = new int[ids.size()];
        links.forEach(link -> counts[near.applyAsInt(link)]++);
        Arcs[] arcs = new Arcs[counts.length];
        Arrays.setAll(arcs, node -> new Arcs(new int[counts[node]], new int[counts[node]], new double[counts[node]]));
        for (int edge = links.size() - 1; edge >= 0; edge--) {
            Link link = links.get(edge);
            int node = near.applyAsInt(link);
            int place = --counts[node];
            arcs[node].edges()[place] = edge;
            arcs[node].nodes()[place] = far.applyAsInt(link);
            arcs[node].weights()[place] = link.weight();
        }
        return arcs;
    }

    private HarmKind kindOf(int event, List<Optional<HarmKind>> harms) {
        HarmKind gravest = null;
        for (int edge : Ints.concat(causes[event].edges(), effects[event].edges())) {
            Optional<HarmKind> harm = harms.get(edge);
            if (harm.isPresent() && (gravest == null || harm.get().salience() > gravest.salience())) {
                gravest = harm.get();
            }
        }
        return gravest == null ? HarmKind.PHYSICAL : gravest;
    }

    int size() {
        return ids.size();
    }

    String id(int node) {
        return ids.get(node);
    }

    /** The node's number, or -1 if it plays no part in scoring. */
    int number(@Nullable String id) {
        return numbers.getOrDefault(id, -1);
    }

    boolean isEvent(int node) {
        return node >= 0 && node < kinds.length;
    }

    Arcs causes(int node) {
        return causes[node];
    }

    Arcs effects(int node) {
        return effects[node];
    }

    HarmKind kind(int node) {
        return isEvent(node) ? kinds[node] : HarmKind.PHYSICAL;
    }

    /** How likely an event seems: the weight of its heaviest cause, or failing that of its heaviest effect. */
    double chance(int event) {
        Arcs arcs = causes[event].nodes().length > 0 ? causes[event] : effects[event];
        return Arrays.stream(arcs.weights()).max().orElse(UNLINKED_CHANCE);
    }

    /** The events in which someone acts, as they are told. */
    List<Integer> deedsOf(String id) {
        return deeds.get(id);
    }

    /** The events in which someone acts or is acted on, as they are told. */
    List<Integer> scenesOf(String id) {
        return scenes.get(id);
    }
}
