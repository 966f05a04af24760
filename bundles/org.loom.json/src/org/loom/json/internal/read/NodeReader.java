package org.loom.json.internal.read;

import org.loom.facts.ChannelFact;
import org.loom.facts.EntityFact;
import org.loom.facts.LevelFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.ObjectFact;
import org.loom.facts.WorldTraitFact;
import org.loom.json.internal.Shape;
import org.loom.model.Directionality;
import org.loom.model.Status;

/** Reads the five families of nodes that stand in maps, under their ids. */
final class NodeReader {
    private static final double VOLATILITY = 0.3;
    private static final double MAGNITUDE = 0.5;

    private NodeReader() {
    }

    static LocationFact location(String key, Fields json) {
        if ("Location".equals(json.peek("node_type").text().orElse("Location"))) {
            json.optional("node_type");
        }
        return new LocationFact(id(key, NodeKind.LOCATION, json), name(key, json),
                json.expected("description").text().orElse(""),
                json.optional("ambient_state").map((name, field) -> field.object(Shape.AMBIENT, NodeReader::ambient)),
                Parts.waivers(json), json.meta());
    }

    static ObjectFact object(String key, Fields json) {
        return new ObjectFact(id(key, NodeKind.OBJECT, json), name(key, json), json.id("location_id"),
                json.id("owner_id"), Parts.properties(json.optional("properties")),
                json.expected("affordances").objects(Shape.AFFORDANCE, NodeReader::affordance),
                SnapshotReader.timeline(json, NodeKind.OBJECT), Parts.waivers(json), json.meta());
    }

    static EntityFact entity(String key, Fields json) {
        // The format wants a text here, so export writes an empty one for a character who is nowhere.
        Field place = json.expected("location_id");
        return new EntityFact(id(key, NodeKind.ENTITY, json), name(key, json),
                place.name().filter(id -> !id.isEmpty()).orElse(null),
                json.expected("status").word(Status.VALUES).orElse(Status.HEALTHY),
                Parts.traits(json.expected("traits")), Parts.beliefs(json.optional("beliefs")),
                json.optional("constants").names(), SnapshotReader.timeline(json, NodeKind.ENTITY),
                Parts.waivers(json), json.meta());
    }

    static WorldTraitFact worldTrait(String key, Fields json) {
        return new WorldTraitFact(id(key, NodeKind.WORLD_TRAIT, json), name(key, json),
                json.expected("description").text().orElse(""), json.expected("category").name().orElse(""),
                Parts.level(json.expected("magnitude"), LevelFact.WORLD_TRAIT_INERTIA)
                        .orElse(LevelFact.of(MAGNITUDE, LevelFact.WORLD_TRAIT_INERTIA)),
                json.expected("affected_domains").names(), SnapshotReader.timeline(json, NodeKind.WORLD_TRAIT),
                Parts.waivers(json), json.meta());
    }

    static ChannelFact channel(String key, Fields json) {
        return new ChannelFact(id(key, NodeKind.CHANNEL, json), name(key, json),
                json.expected("medium").name().orElse(""), json.required("participant_ids").names(),
                json.optional("directionality").word(Directionality.VALUES).orElse(Directionality.DUPLEX),
                json.optional("intelligibility").map((id, field) -> field.number()),
                json.optional("established_at_fabula").whole().orElse(0L),
                json.optional("terminated_at_fabula").whole().orElse(null), Parts.evidence(json), Parts.waivers(json),
                json.meta());
    }

    private static LocationFact.Ambient ambient(Fields json) {
        return new LocationFact.Ambient(json.required("value").number().orElse(0.0),
                json.expected("volatility").number().orElse(VOLATILITY), Parts.evidence(json), json.extra(),
                json.origin());
    }

    private static ObjectFact.Affordance affordance(Fields json) {
        return new ObjectFact.Affordance(json.required("action").name().orElse(""),
                json.expected("target_type").text().orElse("Entity"), json.extra());
    }

    private static String name(String key, Fields json) {
        return json.expected("name").text().orElseGet(() -> Names.words(key));
    }

    private static String id(String key, NodeKind family, Fields json) {
        json.optional("id").name().filter(id -> !id.isEmpty() && !id.equals(key)).ifPresent(id -> {
            json.warn("id-mismatch", "This " + family.noun() + " stands under " + Names.string(key)
                    + " but has the id " + Names.string(id) + ". It goes by the first.");
            json.keep("id");
        });
        return json.named(key, family);
    }
}
