package org.loom.tests.calculus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** Writes a textbook model as a world_state.json, the way that a script outside the project would. */
final class JsonModel {
    private final JsonArray events = new JsonArray();
    private final JsonArray edges = new JsonArray();

    static String id(String variable) {
        return "EVT_" + variable;
    }

    /** All events share one time, so only their links order them. */
    JsonModel event(String variable, boolean occurs, String when) {
        JsonObject event = new JsonObject();
        event.addProperty("id", id(variable));
        event.addProperty("fabula_time", 1);
        event.addProperty("syuzhet_index", events.size() + 1);
        event.addProperty("event_type", "outcome");
        event.addProperty("description", variable);
        event.addProperty("occurs", occurs);
        if (!when.isEmpty()) {
            event.addProperty("when", when);
        }
        events.add(event);
        return this;
    }

    /** The graph as edges of one necessity, or with "when" as conditions, or with "" as edges that state none. */
    static JsonModel ofGraph(List<List<String>> arrows, String necessity) {
        JsonModel model = new JsonModel();
        boolean byCondition = "when".equals(necessity);
        arrows.stream().flatMap(List::stream).distinct().forEach(node -> model.event(node, true, !byCondition ? ""
                : arrows.stream().filter(arrow -> arrow.get(1).equals(node)).map(arrow -> id(arrow.get(0)))
                        .collect(Collectors.joining(" or "))));
        arrows.stream().filter(arrow -> !byCondition).forEach(arrow -> model.edge(arrow, necessity));
        return model;
    }

    private void edge(List<String> arrow, String necessity) {
        JsonObject edge = new JsonObject();
        edge.addProperty("source_id", id(arrow.get(0)));
        edge.addProperty("target_id", id(arrow.get(1)));
        edge.addProperty("causality_type", "chain_reaction");
        edge.addProperty("mechanism", "physical");
        edge.addProperty("fabula_time", 1);
        if (!necessity.isEmpty()) {
            edge.addProperty("necessity", necessity);
        }
        edges.add(edge);
    }

    String write(Path file) throws IOException {
        JsonObject world = new JsonObject();
        List.of("locations", "objects", "entities").forEach(key -> world.add(key, new JsonObject()));
        world.add("events", events);
        world.add("causal_topology", edges);
        return Files.writeString(file, world.toString()).toString();
    }
}
