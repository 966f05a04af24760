package org.loom.api.operations;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.causal.Block;
import org.loom.causal.CausalEngine;
import org.loom.causal.Mutation;
import org.loom.causal.NoisyOr;
import org.loom.causal.Physics;
import org.loom.causal.Trace;
import org.loom.causal.calculus.EgoEdge;
import org.loom.causal.calculus.EgoGraph;
import org.loom.facts.EventFact;
import org.loom.facts.SnapshotFact;
import org.loom.story.Story;

/** Rung 1: looks at canon, and changes nothing. */
public final class Observations {

    /**
     * An ego graph, and what its ambient edges would do if they ran forward.
     *
     * @param propagation null unless it was asked for
     */
    public record Observation(long time, List<String> focus, int hops, List<EgoGraph.Entity> entities,
            List<EgoGraph.Thing> objects, List<EgoGraph.Place> locations, List<EgoGraph.Event> events,
            List<EgoGraph.Pressure> worldTraits, List<EgoGraph.Channel> channels, List<EgoEdge> edges,
            @Nullable Propagation propagation) {
    }

    /** What moves the traits of the graph's characters, and what fails to. */
    public record Propagation(List<Mutation> mutations, List<Block> blocked, List<NoisyOr> noisyOrProbabilities) {
    }

    private Observations() {
    }

    /**
     * @param focus none for the whole world
     * @param at a fabula time, or an event (just after it); null for the end of the story
     * @param physics null to leave the ambient edges at rest
     */
    public static Observation of(World world, List<String> focus, @Nullable String at, int hops,
            @Nullable Physics physics) {
        Story story = world.story();
        EgoGraph graph = at == null ? EgoGraph.of(story, focus, lastChange(story), hops)
                : EgoGraph.of(story, focus, States.moment(story, at), hops);
        return new Observation(graph.time(), graph.focus(), hops, graph.entities(), graph.objects(), graph.locations(),
                graph.events(), graph.worldTraits(), graph.channels(), graph.edges(),
                physics == null ? null : propagate(world, graph, physics));
    }

    private static long lastChange(Story story) {
        return Stream.concat(story.canon().stream().map(EventFact::time),
                story.facts().nodes().stream().flatMap(node -> node.timeline().stream()).map(SnapshotFact::time))
                .max(Comparator.naturalOrder()).orElse(0L);
    }

    private static Propagation propagate(World world, EgoGraph graph, Physics physics) {
        Trace trace = CausalEngine.of(world.subject()).propagate(graph.time(), physics);
        Set<String> seen = graph.entities().stream().map(EgoGraph.Entity::id).collect(Collectors.toSet());
        return new Propagation(trace.mutations().stream().filter(move -> seen.contains(move.nodeId())).toList(),
                trace.blocked().stream().filter(block -> seen.contains(block.nodeId())).toList(),
                trace.noisyOr().stream().filter(odds -> seen.contains(odds.nodeId())).toList());
    }
}
