package org.loom.api.reading;

import java.util.List;
import java.util.Optional;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import org.loom.api.World;
import org.loom.facts.NodeFact;

/**
 * The propositions, concerns and superseded events of an imported world. No engine reads them, so they are given as the
 * JSON that was kept.
 */
public final class KeptKeys {
    /** A value that one node keeps. */
    public record Kept(String id, JsonElement value) {
    }

    private KeptKeys() {
    }

    public static JsonElement propositions(World world) {
        return under(world.facts().extra(), "propositions").orElseGet(JsonArray::new);
    }

    public static List<Kept> concerns(World world) {
        return ofNodes(world.facts().entities(), "concerns");
    }

    /** The value is the event that takes its place. */
    public static List<Kept> supersededEvents(World world) {
        return ofNodes(world.facts().events(), "superseded_by_event_id");
    }

    private static List<Kept> ofNodes(List<? extends NodeFact> nodes, String key) {
        return nodes.stream().flatMap(node -> under(node.meta().extra(), key).map(value -> new Kept(node.id(), value))
                .stream()).toList();
    }

    private static Optional<JsonElement> under(String extra, String key) {
        JsonElement value = extra.isEmpty() ? null : JsonParser.parseString(extra).getAsJsonObject().get(key);
        return value == null || value.isJsonNull() || value instanceof JsonArray list && list.isEmpty()
                ? Optional.empty() : Optional.of(value);
    }
}
