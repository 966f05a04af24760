package org.loom.json.internal.write;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.LocationFact;
import org.loom.facts.NodeFact;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.json.internal.Shape;

/** Writes the five families of nodes that stand in maps. */
final class NodeWriter {
    private final Export export;
    private final PartWriter parts;

    NodeWriter(Export export) {
        this.export = export;
        parts = new PartWriter(export);
    }

    JsonObject location(LocationFact place) {
        return parts.end(place, begin(Shape.LOCATION, place).text("node_type", "Location")
                .text("description", place.description())
                .map("ambient_state", place.ambients(), ambient -> export.entry(Shape.AMBIENT)
                        .number("value", ambient.value()).number("volatility", ambient.volatility())
                        .word("evidence_strength", ambient.evidence()).done(ambient.extra())));
    }

    JsonObject object(ObjectFact object) {
        return parts.end(object, begin(Shape.OBJECT, object).id("location_id", object.location())
                .id("owner_id", object.owner()).map("properties", object.properties(), JsonPrimitive::new)
                .list("affordances", object.affordances(), use -> export.entry(Shape.AFFORDANCE)
                        .text("action", use.action()).text("target_type", use.targetType()).done(use.extra()))
                .list("state_timeline", object.timeline(), parts::objectSnapshot));
    }

    JsonObject entity(EntityFact entity) {
        // The format takes no null for a character's place.
        String place = entity.location();
        return parts.end(entity, begin(Shape.ENTITY, entity).id("location_id", place == null ? "" : place)
                .word("status", entity.status()).map("traits", entity.traits(), parts::level)
                .list("beliefs", entity.beliefs(), parts::belief).texts("constants", entity.constants())
                .list("state_timeline", entity.timeline(), parts::entitySnapshot));
    }

    JsonObject worldTrait(WorldTraitFact trait) {
        return parts.end(trait, begin(Shape.WORLD_TRAIT, trait).text("description", trait.description())
                .text("category", trait.category()).value("magnitude", parts.level(trait.magnitude()))
                .texts("affected_domains", trait.domains())
                .list("state_timeline", trait.timeline(), parts::worldTraitSnapshot));
    }

    JsonObject channel(ChannelFact channel) {
        JsonObject intelligibility = new JsonObject();
        channel.intelligibility().forEach((name, value) -> intelligibility.addProperty(export.ids().of(name), value));
        return parts.end(channel, begin(Shape.CHANNEL, channel).text("medium", channel.medium())
                .ids("participant_ids", channel.participants()).word("directionality", channel.directionality())
                .value("intelligibility", intelligibility).number("established_at_fabula", channel.opens())
                .number("terminated_at_fabula", channel.closes()).word("evidence_strength", channel.evidence()));
    }

    private Entry begin(Shape shape, NodeFact node) {
        return export.entry(shape).text("id", export.ids().of(node)).text("name", node.label());
    }
}
