package org.loom.api.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.model.EventKind;
import org.loom.model.Status;
import org.loom.model.Truth;
import org.loom.story.EntityState;
import org.loom.story.Moment;
import org.loom.story.ObjectState;
import org.loom.story.Portrait;
import org.loom.story.Story;
import org.loom.story.StoryState;
import org.loom.story.WorldTraitState;

/** What there is to say of a node of one family, at one moment. */
public sealed interface Details {
    /** A character. */
    record OfEntity(Status status, @Nullable String locationId, Map<String, Trait> traits, List<String> constants,
            List<Portrait.Belief> beliefs, List<Relationship> relationships, List<String> owns) implements Details {
    }

    /** A level, and the impact that it absorbs before it moves. */
    record Trait(double value, double inertia) {
    }

    /** @param when its condition, as the language writes it */
    record OfEvent(EventKind eventType, boolean possible, long fabulaTime, @Nullable Long syuzhetIndex,
            List<String> actorIds, List<String> targetIds, @Nullable String locationId, @Nullable String speakerId,
            List<String> addresseeIds, @Nullable String viaChannelId, @Nullable String content,
            @Nullable Truth truthValue, @Nullable String when) implements Details {
    }

    /** A place, with the characters and the objects that are there. */
    record OfLocation(String description, Map<String, Double> ambient, List<String> present, List<Way> paths)
            implements Details {
    }

    /** A way out of a place. */
    record Way(String to, boolean isLocked, @Nullable String barrierItemId) {
    }

    /** A thing. */
    record OfObject(@Nullable String locationId, @Nullable String ownerId, Map<String, String> properties,
            List<String> affords) implements Details {
    }

    /** A pressure on everyone. */
    record OfWorldTrait(String description, String category, Trait magnitude, List<String> affectedDomains)
            implements Details {
    }

    /** A channel, and what has been said over it. */
    record OfChannel(Channels.Channel channel, boolean open) implements Details {
    }

    static Details of(World world, NodeFact node, Moment moment) {
        Story story = world.story();
        StoryState state = story.at(moment);
        String id = node.id();
        if (node instanceof EntityFact entity) {
            EntityState now = state.entity(id);
            Map<String, Trait> traits = new LinkedHashMap<>();
            now.traits().forEach((name, level) -> traits.put(name, new Trait(level.value(), level.inertia())));
            return new OfEntity(now.status(), now.location(), traits, entity.constants(), Portrait.of(now).beliefs(),
                    Relationship.at(story, moment).stream().filter(each -> each.sourceEntityId().equals(id)).toList(),
                    story.facts().objects().stream().map(ObjectFact::id)
                            .filter(object -> id.equals(state.object(object).owner())).toList());
        } else if (node instanceof EventFact event) {
            EventFact.Speech speech = event.speech();
            Formula when = event.when();
            return new OfEvent(event.kind(), event.possible(), event.time(), Happening.of(event).syuzhetIndex(),
                    event.actors(), event.targets(), story.placeOf(event).orElse(null), speech.speaker(),
                    speech.addressees(), speech.channel(), speech.content(), speech.truth(),
                    when == null ? null : FormulaText.of(when));
        } else if (node instanceof ObjectFact object) {
            ObjectState now = state.object(id);
            return new OfObject(now.location(), now.owner(), now.properties(),
                    object.affordances().stream().map(ObjectFact.Affordance::action).toList());
        } else if (node instanceof WorldTraitFact trait) {
            WorldTraitState now = state.worldTrait(id);
            return new OfWorldTrait(now.description(), trait.category(),
                    new Trait(now.magnitude().value(), now.magnitude().inertia()), trait.domains());
        } else if (node instanceof ChannelFact channel) {
            return new OfChannel(Channels.describe(channel, (int) Inspection.involving(story, id, moment)
                    .filter(event -> id.equals(event.speech().channel())).count()), state.isOpen(id));
        }
        return place(story, (LocationFact) node, state);
    }

    private static Details place(Story story, LocationFact place, StoryState state) {
        String id = place.id();
        Map<String, Double> ambient = new LinkedHashMap<>();
        place.ambients().keySet().forEach(name -> ambient.put(name, state.ambient(id, name)));
        return new OfLocation(place.description(), ambient, Stream.concat(
                story.facts().entities().stream().map(EntityFact::id)
                        .filter(entity -> id.equals(state.entity(entity).location())),
                story.facts().objects().stream().map(ObjectFact::id)
                        .filter(object -> id.equals(state.object(object).location()))).toList(),
                story.facts().passages().stream().filter(path -> path.existsAt(state.time()))
                        .filter(path -> path.source().equals(id) || path.twoWay() && path.target().equals(id))
                        .map(path -> new Way(path.source().equals(id) ? path.target() : path.source(), path.locked(),
                                path.barrier())).toList());
    }
}
