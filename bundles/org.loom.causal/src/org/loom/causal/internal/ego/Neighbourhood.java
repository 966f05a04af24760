package org.loom.causal.internal.ego;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.causal.calculus.EgoEdge;
import org.loom.facts.ChannelFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;

/**
 * Finds the nodes within some hops of a focus. A hop follows an edge in either direction, joins an event to those who
 * take part in it, or crosses an open channel. The focus's own place costs none.
 */
final class Neighbourhood {
    private final Present now;
    private final ListMultimap<String, String> ties = ArrayListMultimap.create();
    private final ListMultimap<String, ChannelFact> memberships = ArrayListMultimap.create();
    private final List<EgoEdge> edges;

    Neighbourhood(Present now, List<EgoEdge> edges) {
        this.now = now;
        this.edges = edges;
        edges.forEach(edge -> tie(edge.source(), edge.target()));
        for (EventFact event : now.story().canon()) {
            Stream.of(event.agents(), event.targets(), event.speech().addressees()).flatMap(List::stream)
                    .forEach(other -> tie(event.id(), other));
        }
        now.story().facts().channels().stream().filter(channel -> now.has(channel.id())).forEach(channel -> {
            memberships.put(channel.id(), channel);
            channel.participants().forEach(member -> memberships.put(member, channel));
        });
    }

    Set<String> around(List<NodeFact> focus, int hops) {
        Set<String> reached = new HashSet<>();
        for (NodeFact node : focus) {
            reached.add(node.id());
            now.placeOf(node).ifPresent(reached::add);
        }
        List<String> frontier = List.copyOf(reached);
        for (int hop = 0; hop < hops && !frontier.isEmpty(); hop++) {
            List<String> next = new ArrayList<>();
            for (String id : frontier) {
                // World traits press on everyone, so a way through one would make everyone neighbours.
                if (hop == 0 || !now.story().is(id, NodeKind.WORLD_TRAIT)) {
                    neighbours(id, reached).stream().filter(now::has).filter(reached::add).forEach(next::add);
                }
            }
            frontier = next;
        }
        edges.stream().filter(edge -> edge.kind() == EgoEdge.Kind.OWNED_BY && reached.contains(edge.target()))
                .forEach(edge -> reached.add(edge.source()));
        now.story().facts().worldTraits().forEach(trait -> reached.add(trait.id()));
        return reached;
    }

    private List<String> neighbours(String id, Set<String> reached) {
        List<String> found = new ArrayList<>(ties.get(id));
        for (ChannelFact channel : memberships.get(id)) {
            if (reached.add(channel.id()) || channel.id().equals(id)) {
                found.addAll(channel.participants());
            }
        }
        return found;
    }

    private void tie(String one, String other) {
        ties.put(one, other);
        ties.put(other, one);
    }
}
