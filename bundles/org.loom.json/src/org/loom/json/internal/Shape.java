package org.loom.json.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/**
 * A kind of JSON object, and the defaults of those later fields that Loom does not model.
 *
 * <p>A file of the later edition, which has {@link #LATER_EDITION}, spells these defaults out on every object. They
 * are dropped on reading and put back on writing, so that they do not crowd the {@code .loom} text in between.
 */
public enum Shape {
    WORLD("world", """
            {"shadow_entities": {}, "shadow_objects": {}, "shadow_locations": {}, "shadow_events": {},
             "shadow_channels": {}, "shadow_world_traits": {}, "shadow_propositions": {}, "shadow_social_topology": {},
             "shadow_causal_topology": {}, "shadow_spatial_topology": {}, "shadow_removed_entity_ids": {},
             "shadow_removed_object_ids": {}, "shadow_removed_channel_ids": {}, "shadow_removed_event_ids": {},
             "shadow_removed_location_ids": {}}"""),
    EVENT("event", """
            {"resolves_proposition_ids": [], "asserts_proposition_id": null, "denies_proposition_id": null,
             "superseded_by_event_id": null}"""),
    ENTITY("entity", "{\"concerns\": []}"),
    LEVEL("trait", "{\"exogenous_noise\": 0.0}"),
    WORLD_TRAIT("world trait", "{\"proposition_id\": null}"),
    CHANNEL("channel", "{\"discovered_at_syuzhet\": null}"),
    RELATIONSHIP("relationship", "{\"established_at_fabula\": null, \"ended_at_fabula\": null}"),
    PASSAGE("spatial edge", "{\"connection_type\": \"passage\"}"),
    LOCATION("location"), AMBIENT("ambient value"), OBJECT("object"), AFFORDANCE("affordance"), BELIEF("belief"),
    SNAPSHOT("snapshot"), UPDATE("confidence update"), EDGE("causal edge"), METRIC("metric"), STYLE("narrative style"),
    WAIVER("waiver"), WHAT_IF("what-if"), EXPECTATION("expectation");

    /** The top-level key by which a file of the later edition is known. */
    public static final String LATER_EDITION = "propositions";

    private final String noun;
    private final JsonObject laterDefaults;

    Shape(String noun) {
        this(noun, "{}");
    }

    Shape(String noun, String laterDefaults) {
        this.noun = noun;
        this.laterDefaults = JsonParser.parseString(laterDefaults).getAsJsonObject();
    }

    public String noun() {
        return noun;
    }

    public boolean isLaterDefault(String key, JsonElement value) {
        return value.equals(laterDefaults.get(key));
    }

    public void addLaterDefaults(JsonObject object) {
        laterDefaults.entrySet().forEach(entry -> object.add(entry.getKey(), entry.getValue().deepCopy()));
    }
}
