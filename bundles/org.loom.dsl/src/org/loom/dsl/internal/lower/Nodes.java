package org.loom.dsl.internal.lower;

import java.util.List;
import java.util.stream.Stream;

import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.facts.check.Finding;
import org.loom.model.Affordance;
import org.loom.model.Channel;
import org.loom.model.Entity;
import org.loom.model.Event;
import org.loom.model.Location;
import org.loom.model.Member;
import org.loom.model.StoryObject;
import org.loom.model.WorldTrait;

/** Lowers the six families of nodes. */
final class Nodes {

    private final Context context;
    private final Clock clock;
    private final Timelines timelines;

    Nodes(Context context, Clock clock, Timelines timelines) {
        this.context = context;
        this.clock = clock;
        this.timelines = timelines;
    }

    LocationFact location(Location place) {
        return new LocationFact(Context.id(place), Context.label(place), Context.text(place.getDescription()),
                context.keyed(place.getAmbients(), "ambient", ambient -> Context.text(ambient.getKey()),
                        ambient -> new LocationFact.Ambient(ambient.getValue(), ambient.getVolatility(),
                                ambient.getEvidence(), Context.text(ambient.getExtra()), context.origin(ambient))),
                context.waivers(place), context.meta(place));
    }

    ObjectFact object(StoryObject object) {
        return new ObjectFact(Context.id(object), Context.label(object), Context.idOrNull(object.getLocation()),
                Context.idOrNull(object.getOwner()), Values.properties(context, object.getProperties()),
                object.getAffordances().stream().map(Nodes::affordance).toList(), timelines.of(object),
                context.waivers(object), context.meta(object));
    }

    private static ObjectFact.Affordance affordance(Affordance use) {
        String usual = "unlock".equals(use.getAction()) ? "NarrativeObject" : "Entity";
        return new ObjectFact.Affordance(Context.text(use.getAction()),
                use.getTargetType() == null ? usual : use.getTargetType(), Context.text(use.getExtra()));
    }

    EntityFact entity(Entity entity) {
        return new EntityFact(Context.id(entity), Context.label(entity), Context.idOrNull(entity.getLocation()),
                entity.getStatus(), timelines.initialLevels(entity), Values.beliefs(context, entity.getBeliefs(), 0),
                entity.getConstants(), timelines.of(entity), context.waivers(entity), context.meta(entity));
    }

    WorldTraitFact worldTrait(WorldTrait trait) {
        return new WorldTraitFact(Context.id(trait), Context.label(trait), Context.text(trait.getDescription()),
                Context.text(trait.getCategory()), Values.magnitude(context, trait), trait.getDomains(),
                timelines.of(trait), context.waivers(trait), context.meta(trait));
    }

    ChannelFact channel(Channel channel) {
        List<Member> rated = Stream.concat(channel.getMembers().stream().filter(Member::isSetIntelligibility),
                channel.getOutsiders().stream()).toList();
        return new ChannelFact(Context.id(channel), Context.label(channel), Context.text(channel.getMedium()),
                channel.getMembers().stream().map(member -> Context.id(member.getParticipant())).toList(),
                channel.getDirectionality(), context.keyed(rated, "intelligibility for",
                        member -> Context.id(member.getParticipant()), Member::getIntelligibility),
                channel.getOpens(), channel.isSetCloses() ? channel.getCloses() : null, channel.getEvidence(),
                context.waivers(channel), context.meta(channel));
    }

    EventFact event(Event event) {
        boolean bySpeaker = event.getActors().isEmpty() && !event.isUnattributed() && event.getSpeaker() != null;
        if (event.isUnattributed() && !event.getActors().isEmpty()) {
            context.report(Finding.error("duplicate-clause", "This event is both by nobody and by "
                    + Names.list(Context.ids(event.getActors()), "and") + ". Keep one of them.",
                    context.origin(event).near("nobody")));
        }
        EventFact.Speech speech = new EventFact.Speech(Context.idOrNull(event.getSpeaker()),
                Context.ids(event.getAddressees()), Context.idOrNull(event.getChannel()), event.getContent(),
                event.isSetTruth() ? event.getTruth() : null);
        return new EventFact(Context.id(event), Context.label(event), event.getKind(), event.isPossible(),
                clock.time(event), clock.told(event), event.getIntensity(),
                Context.ids(bySpeaker ? List.of(event.getSpeaker()) : event.getActors()),
                Context.ids(event.getTargets()), Context.idOrNull(event.getPlace()), speech,
                event.getCondition() == null ? null : Formulas.of(context, event.getCondition()),
                context.waivers(event), context.meta(event));
    }
}
