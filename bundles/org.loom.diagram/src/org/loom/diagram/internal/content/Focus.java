package org.loom.diagram.internal.content;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.Facts;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.model.Modality;
import org.loom.story.Moment;
import org.loom.story.Story;

/** The neighbourhood of some nodes. A node that the diagram does not show stands for those that it touches. */
final class Focus {
    private final Story story;
    private final DiagramKind kind;
    private final ListMultimap<String, String> neighbours = ArrayListMultimap.create();

    private Focus(Story story, DiagramKind kind) {
        this.story = story;
        this.kind = kind;
    }

    static Predicate<String> of(Story story, DiagramQuery query) {
        return query.focus().isEmpty() ? id -> true : new Focus(story, query.kind()).reach(query)::contains;
    }

    private Set<String> reach(DiagramQuery query) {
        link();
        Set<String> reached = new HashSet<>();
        query.focus().forEach(name -> seeds(story.resolve(name), query).forEach(reached::add));
        List<String> rim = List.copyOf(reached);
        for (int hop = 0; hop < query.hops() && !rim.isEmpty(); hop++) {
            // A world trait presses on the whole story, so it is shown but not crossed.
            rim = rim.stream().flatMap(id -> neighbours.get(id).stream()).filter(reached::add)
                    .filter(id -> !story.is(id, NodeKind.WORLD_TRAIT)).toList();
        }
        return reached;
    }

    private void link() {
        Facts facts = story.facts();
        if (kind == DiagramKind.SOCIAL) {
            story.histories().axes().keySet().forEach(key -> join(key.source(), key.target()));
            facts.channels().forEach(channel -> channel.participants().forEach(id -> join(channel.id(), id)));
        } else if (kind == DiagramKind.SPATIAL) {
            facts.passages().forEach(path -> join(path.source(), path.target()));
        } else {
            facts.edges().stream().filter(edge -> edge.modality() == Modality.CHAIN_REACTION
                    || edge.modality() == Modality.AMBIENT_PROPAGATION)
                    .forEach(edge -> join(edge.source(), edge.target()));
            facts.events().forEach(event -> CausalContent.conditions(event).keySet()
                    .forEach(cause -> join(cause, event.id())));
        }
    }

    private void join(String one, String other) {
        neighbours.put(one, other);
        neighbours.put(other, one);
    }

    private Stream<String> seeds(NodeFact node, DiagramQuery query) {
        Stream<String> others;
        if (kind == DiagramKind.SOCIAL) {
            others = node instanceof EventFact event ? named(event) : Stream.empty();
        } else if (kind == DiagramKind.SPATIAL) {
            Moment moment = query.moment();
            others = (node instanceof EventFact event ? story.placeOf(event)
                    : SpatialContent.placeOf(node, story, story.at(moment == null ? Moment.START : moment))).stream();
        } else {
            others = node instanceof EventFact ? Stream.empty() : Stream.of(
                    story.events().stream().filter(event -> named(event).anyMatch(node.id()::equals))
                            .map(EventFact::id),
                    story.edgesFrom(node.id()).stream().map(EdgeFact::target),
                    story.edgesInto(node.id()).stream().map(EdgeFact::source)).flatMap(ids -> ids);
        }
        return Stream.concat(Stream.of(node.id()), others);
    }

    private static Stream<String> named(EventFact event) {
        return Stream.of(event.agents().stream(), event.targets().stream(), event.speech().addressees().stream(),
                Stream.ofNullable(event.place()), Stream.ofNullable(event.speech().channel())).flatMap(ids -> ids);
    }
}
