package org.loom.causal.internal.ego;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.loom.causal.calculus.EgoEdge;
import org.loom.causal.calculus.EgoGraph;
import org.loom.facts.BadInputException;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.story.Moment;
import org.loom.story.ObjectState;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.story.WorldTraitState;

/** Puts an ego graph together. */
public final class EgoSlice {
    private final Present now;
    private final Story story;
    private final Set<String> included;

    private EgoSlice(Present now, Set<String> included) {
        this.now = now;
        this.story = now.story();
        this.included = included;
    }

    public static EgoGraph cut(Story story, List<String> names, Moment moment, int hops) {
        if (hops < 0) {
            throw new BadInputException("The number of hops is 0 or more, not " + hops + ".");
        }
        Present now = new Present(story, moment, story.at(moment));
        List<NodeFact> focus = names.stream().map(name -> story.resolve(name)).distinct().toList();
        focus.forEach(node -> requirePresent(node, now));
        EgoEdges maker = new EgoEdges(now, story);
        List<EgoEdge> edges = maker.standing();
        Set<String> included = focus.isEmpty()
                ? story.facts().nodes().stream().map(NodeFact::id).filter(now::has).collect(Collectors.toSet())
                : new Neighbourhood(now, edges).around(focus, hops);
        edges.removeIf(edge -> !included.contains(edge.source()) || !included.contains(edge.target()));
        story.facts().channels().stream().filter(channel -> included.contains(channel.id()))
                .forEach(channel -> edges.addAll(maker.conversations(channel, included)));
        edges.sort(Comparator.comparing(EgoEdge::kind));
        return new EgoSlice(now, included).graph(focus.stream().map(NodeFact::id).toList(), hops, List.copyOf(edges));
    }

    private static void requirePresent(NodeFact node, Present now) {
        if (!now.has(node.id())) {
            String fact = !(node instanceof EventFact event) ? " is not open at time " + now.moment().time()
                    : event.possible() ? " does not happen in the story"
                            : " has not happened yet (its time is " + event.time() + ")";
            throw new BadInputException(node.id() + fact + ", so it cannot be observed.");
        }
    }

    private EgoGraph graph(List<String> focus, int hops, List<EgoEdge> edges) {
        Facts facts = story.facts();
        return new EgoGraph(now.moment().time(), focus, hops, show(facts.entities(), this::entity),
                show(facts.objects(), this::thing), show(facts.locations(), this::place),
                show(story.canon(), this::event), show(facts.worldTraits(), this::pressure),
                show(facts.channels(), open -> new EgoGraph.Channel(open.id(), story.name(open.id()),
                        open.participants())), edges);
    }

    private <N extends NodeFact, V> List<V> show(List<N> nodes, Function<N, V> view) {
        return nodes.stream().filter(node -> included.contains(node.id())).map(view).toList();
    }

    private EgoGraph.Entity entity(EntityFact node) {
        Portrait portrait = now.portrait(node.id());
        return new EgoGraph.Entity(node.id(), story.name(node.id()), portrait.status(), portrait.location(),
                portrait.traits(), portrait.beliefs());
    }

    private EgoGraph.Thing thing(ObjectFact node) {
        ObjectState state = now.state().object(node.id());
        return new EgoGraph.Thing(node.id(), story.name(node.id()), now.placeOf(node).orElse(null), state.owner(),
                state.properties());
    }

    private EgoGraph.Place place(LocationFact node) {
        Map<String, Double> ambient = new LinkedHashMap<>();
        node.ambients().forEach((name, level) -> ambient.put(name, level.value()));
        return new EgoGraph.Place(node.id(), story.name(node.id()), Collections.unmodifiableMap(ambient));
    }

    private EgoGraph.Event event(EventFact node) {
        return new EgoGraph.Event(node.id(), story.name(node.id()), node.kind(), node.time(), node.agents(),
                node.targets().stream().filter(target -> !now.isYetToCome(target)).toList(),
                node.speech().addressees(), node.speech().content());
    }

    private EgoGraph.Pressure pressure(WorldTraitFact node) {
        WorldTraitState state = now.state().worldTrait(node.id());
        return new EgoGraph.Pressure(node.id(), story.name(node.id()), state.description(), state.magnitude().value());
    }
}
