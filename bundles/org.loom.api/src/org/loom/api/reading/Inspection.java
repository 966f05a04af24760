package org.loom.api.reading;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.States;
import org.loom.facts.EdgeFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.story.Moment;
import org.loom.story.Story;

/**
 * One node in full.
 *
 * @param atTime null for the end of the story
 * @param events those of canon that it has had a part in by then
 */
public record Inspection(String id, NodeKind nodeType, String name, String file, int line, @Nullable Long atTime,
        Details details, List<Link> causes, List<Link> effects, List<Happening> events) {

    /** @param at a fabula time, or an event (just after it); null for the end */
    public static Inspection of(World world, String name, @Nullable String at) {
        Story story = world.story();
        NodeFact node = story.resolve(name);
        String id = node.id();
        Moment moment = at == null ? Moment.END : States.moment(story, at);
        Origin origin = node.meta().origin();
        return new Inspection(id, node.family(), node.label(), origin.file(), origin.line(),
                at == null ? null : Long.valueOf(moment.time()), Details.of(world, node, moment),
                links(story, story.edgesInto(id), node, moment), links(story, story.edgesFrom(id), node, moment),
                involving(story, id, moment).map(Happening::of).toList());
    }

    /** An event shows all its links. Any other node shows those of canon that have acted by then. */
    private static List<Link> links(Story story, List<EdgeFact> edges, NodeFact node, Moment moment) {
        return edges.stream().filter(edge -> node instanceof EventFact || story.inCanon(edge)
                && edge.time() <= moment.time()).map(Link::of).toList();
    }

    static Stream<EventFact> involving(Story story, String id, Moment moment) {
        return story.canon().stream().filter(event -> story.chronology().after(event).compareTo(moment) <= 0)
                .filter(event -> event.agents().contains(id) || event.targets().contains(id)
                        || event.speech().addressees().contains(id) || id.equals(event.place())
                        || id.equals(event.speech().channel()));
    }
}
