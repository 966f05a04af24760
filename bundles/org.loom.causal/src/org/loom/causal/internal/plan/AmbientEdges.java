package org.loom.causal.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.loom.facts.EdgeFact;
import org.loom.facts.Mechanisms;
import org.loom.facts.Meta;
import org.loom.facts.NodeKind;
import org.loom.facts.WorldTraitFact;
import org.loom.model.Evidence;
import org.loom.model.Modality;
import org.loom.model.Necessity;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Groups the ambient edges into steps: by time, then by the character that they reach, causes first. */
public final class AmbientEdges {
    private static final double FORCE_PER_MAGNITUDE = 2;

    private AmbientEdges() {
    }

    /** The paper's automatic edges, from every world trait to every character. */
    public static List<EdgeFact> worldPressure(Story story, long time) {
        List<EdgeFact> edges = new ArrayList<>();
        for (WorldTraitFact trait : story.facts().worldTraits()) {
            String mechanism = trait.domains().isEmpty() ? "psychological"
                    : Mechanisms.ofDomain(trait.domains().get(0));
            story.facts().entities().forEach(entity -> edges.add(new EdgeFact(trait.id(), entity.id(),
                    Modality.AMBIENT_PROPAGATION, mechanism, FORCE_PER_MAGNITUDE * trait.magnitude().value(),
                    Evidence.MODERATE, Necessity.NECESSARY, time, 0, null, null, null, null, Meta.NONE)));
        }
        return edges;
    }

    /** The written ambient edges that reach a character, and then the others given. */
    public static Stream<EdgeFact> all(Story story, List<EdgeFact> more) {
        return Stream.concat(story.facts().edges().stream(), more.stream()).filter(
                edge -> edge.modality() == Modality.AMBIENT_PROPAGATION && story.is(edge.target(), NodeKind.ENTITY));
    }

    static List<Step.Sway> steps(Story story, List<EdgeFact> more) {
        List<Step.Sway> steps = new ArrayList<>();
        all(story, more).filter(edge -> edge.delay() == 0 || edge.time() + edge.delay() <= story.chronology().end())
                .collect(Collectors.groupingBy(edge -> edge.time() + edge.delay(), TreeMap::new, Collectors.toList()))
                .forEach((time, edges) -> steps.addAll(at(story.chronology().opening(time), edges)));
        return steps;
    }

    /** The steps for edges that all act at one moment. */
    public static List<Step.Sway> at(Moment moment, List<EdgeFact> edges) {
        Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        edges.forEach(edge -> Graphs.addEdgeWithVertices(graph, edge.source(), edge.target()));
        ListMultimap<String, EdgeFact> byTarget = Multimaps.index(edges, EdgeFact::target);
        List<Step.Sway> steps = new ArrayList<>();
        new TopologicalOrderIterator<>(new KosarajuStrongConnectivityInspector<>(graph).getCondensation())
                .forEachRemaining(part -> part.vertexSet().stream().filter(byTarget::containsKey).sorted()
                        .forEach(target -> steps.add(
                                new Step.Sway(moment, target, byTarget.get(target), !part.edgeSet().isEmpty()))));
        return steps;
    }
}
