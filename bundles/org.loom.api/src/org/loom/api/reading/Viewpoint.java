package org.loom.api.reading;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.States;
import org.loom.api.operations.WhoKnows;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.Portrait;
import org.loom.story.Story;

/**
 * A node as one character can know it: no other mind, no event that they have no word of, and no verdict on a lie.
 *
 * @param name null for an event that they do not know of
 * @param knows of an event, whether they know of it; of anything else, whether they have it before their eyes
 * @param details what they see of it; null if nothing
 * @param beliefs their own, about it
 * @param events those that it has had a part in and that they know of
 */
public record Viewpoint(String id, NodeKind nodeType, @Nullable String name, String povEntityId, boolean knows,
        @Nullable Details details, List<Portrait.Belief> beliefs, List<Relationship> relationships,
        List<Happening> events) {

    /** @param at a fabula time, or an event (just after it); null for the end */
    public static Viewpoint of(World world, String name, @Nullable String at, String character) {
        Story story = world.story();
        NodeFact node = story.resolve(name);
        String id = node.id();
        String pov = story.entity(character).id();
        Moment moment = at == null ? Moment.END : States.moment(story, at);
        EntityState viewer = story.at(moment).entity(pov);
        Predicate<String> known = event -> WhoKnows.ask(world, pov, event, at).knows();
        Details all = Details.of(world, node, moment);
        Details seen = id.equals(pov) ? all
                : node instanceof EventFact && !known.test(id) ? null : outside(all, id, pov, viewer.location());
        return new Viewpoint(id, node.family(), seen == null && node instanceof EventFact ? null : node.label(), pov,
                seen != null, seen,
                Portrait.of(viewer).beliefs().stream().filter(belief -> belief.targetId().equals(id)).toList(),
                Relationship.at(story, moment).stream()
                        .filter(each -> each.sourceEntityId().equals(pov) && each.targetEntityId().equals(id)).toList(),
                Inspection.involving(story, id, moment).filter(event -> known.test(event.id())).map(Happening::of)
                        .toList());
    }

    private static @Nullable Details outside(Details all, String id, String pov, @Nullable String place) {
        if (all instanceof Details.OfEvent event) {
            return new Details.OfEvent(event.eventType(), event.possible(), event.fabulaTime(), event.syuzhetIndex(),
                    event.actorIds(), event.targetIds(), event.locationId(), event.speakerId(), event.addresseeIds(),
                    event.viaChannelId(), event.content(), pov.equals(event.speakerId()) ? event.truthValue() : null,
                    null);
        } else if (all instanceof Details.OfEntity other) {
            return place == null || !place.equals(other.locationId()) ? null
                    : new Details.OfEntity(other.status(), place, Map.of(), List.of(), List.of(), List.of(), List.of());
        } else if (all instanceof Details.OfObject thing) {
            return pov.equals(thing.ownerId()) || place != null && place.equals(thing.locationId()) ? all : null;
        } else if (all instanceof Details.OfChannel line) {
            return line.channel().participantIds().contains(pov) ? all : null;
        }
        return all instanceof Details.OfWorldTrait || id.equals(place) ? all : null;
    }
}
