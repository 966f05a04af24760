package org.loom.tests.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.loom.facts.Names;
import org.loom.model.Modality;
import org.loom.model.Necessity;

/** A seeded world in JSON with awkward ids and texts. It reads whole, but is as sloppy as the format allows. */
final class RandomWorld {
    private static final List<String> WORDS = List.of("guilt", "status", "belief", "not", "time", "magnitude", "fear",
            "true", "two words", "Ünï", "影", "a`b", "q\"r", "back\\slash", "9lives", "x.y", "line\nbreak", "“curly”",
            "// no", "/* no", "\uD83D\uDE00", "\uD800", "\u00A0", "\uFFFF", "{", "#1");
    private static final List<String> EVIDENCE = List.of("weak", "moderate", "moderate", "strong");
    private static final List<String> AXES = List.of("affinity", "fear", "power_dynamic");

    private final Random random;
    private final List<String> places;
    private final List<String> things;
    private final List<String> people;
    private final List<String> events;
    private final List<String> forces;
    private final List<String> channels;
    private final List<String> all = new ArrayList<>(List.of("NOWHERE_DECLARED"));

    RandomWorld(long seed) {
        random = new Random(seed);
        places = ids("LOC_", 3);
        things = ids("OBJ_", 2);
        people = ids("ENT_", 3);
        events = ids("EVT_", 6);
        forces = ids("WORLD_", 2);
        channels = ids("CHN_", 2);
    }

    String json() {
        return object("locations", nodes(places, this::place), "objects", nodes(things, this::thing),
                "entities", nodes(people, this::person), "events", events.stream().map(this::event).toList(),
                "world_traits", nodes(forces, this::force), "channels", nodes(channels, this::channel),
                "causal_topology", some(14, this::edge), "spatial_topology", some(3, this::path),
                "social_topology", some(6, this::bond)).toString();
    }

    private JsonObject place() {
        return object("description", text(), "ambient_state",
                map(WORDS, () -> object("value", unit(), "volatility", unit())));
    }

    private JsonObject thing() {
        return object("location_id", maybe(places), "owner_id", maybe(all), "properties", map(WORDS, this::text),
                "affordances", some(2, () -> object("action", text(), "target_type", text())),
                "state_timeline", some(3, () -> snapshot("location_id", maybe(places), "owner_id", maybe(people),
                        "set_location_null", rarely(), "set_owner_null", rarely(), "properties_set",
                        map(WORDS, this::text), "properties_unset", some(1, this::text))));
    }

    private JsonObject person() {
        return object("location_id", pick(places), "status", pick(List.of("healthy", "dead")), "traits",
                map(WORDS, this::level), "beliefs", some(2, this::belief), "constants", some(2, this::text),
                "state_timeline", some(4, () -> snapshot("traits", map(WORDS, this::level), "location_id",
                        maybe(places), "status", maybe(List.of("healthy", "ill")), "beliefs_added",
                        some(2, this::belief), "beliefs_invalidated", some(2, () -> pick(all)))));
    }

    private JsonObject force() {
        return object("description", text(), "category", text(), "magnitude", level(), "affected_domains",
                some(2, this::text), "state_timeline",
                some(2, () -> snapshot("magnitude", rarely() ? null : level(), "description", maybe(WORDS))));
    }

    private JsonObject channel() {
        return object("medium", text(), "participant_ids", some(3, () -> pick(people)), "intelligibility",
                map(people, this::unit), "directionality", pick(List.of("duplex", "simplex")),
                "terminated_at_fabula", rarely() ? time() : null, "evidence_strength", pick(EVIDENCE));
    }

    private JsonObject event(String id) {
        return tagged(object("id", id, "description", text(), "fabula_time", time(), "syuzhet_index",
                random.nextInt(12), "event_type", pick(List.of("choice", "utterance")), "occurs", !rarely(),
                "actor_ids", some(2, () -> pick(people)), "target_ids", some(2, () -> pick(all)), "speaker_id",
                maybe(people), "via_channel_id", maybe(channels), "content", maybe(WORDS), "at_location_id",
                maybe(places), "truth_value", maybe(List.of("true", "unknown")), "when",
                rarely() ? "not " + Names.quoted(pick(events)) : null));
    }

    private JsonObject edge() {
        return tagged(object("source_id", pick(rarely() ? all : events), "target_id", pick(all), "causality_type",
                pick(Modality.VALUES).getLiteral(), "mechanism", rarely() ? text() : "social", "causal_force",
                random.nextInt(11), "fabula_time", time(), "propagation_delay", random.nextInt(2), "necessity",
                pick(Necessity.VALUES).getLiteral(), "trait_target", maybe(rarely() ? WORDS : AXES), "trait_delta",
                rarely() ? null : unit() - 0.5, "rel_counterpart_id", maybe(people)));
    }

    private JsonObject path() {
        return tagged(object("source_id", pick(places), "target_id", pick(places), "is_locked", rarely(),
                "barrier_item_id", maybe(all), "established_at_fabula", time(), "bidirectional", !rarely()));
    }

    private JsonObject bond() {
        return tagged(object("source_entity_id", pick(people), "target_entity_id", pick(people), "metrics",
                map(AXES, () -> object("value", unit(), "inertia", unit(), "last_updated_fabula", time()))));
    }

    private JsonObject snapshot(Object... fields) {
        JsonObject snapshot = tagged(object(fields));
        snapshot.addProperty("fabula_time", time());
        snapshot.addProperty("triggered_by", maybe(rarely() ? all : events));
        return snapshot;
    }

    private JsonObject belief() {
        return object("target_id", pick(all), "perceived_state", text(), "confidence", unit(), "inertia", unit(),
                "established_at_fabula", time(), "acquired_via_event_id", maybe(events), "acquired_via_channel_id",
                maybe(channels), "proposition_id", maybe(WORDS));
    }

    private JsonObject level() {
        return object("value", unit(), "inertia", pick(List.of(0.5, 0.8, 1e-7)), "evidence_strength", pick(EVIDENCE));
    }

    private JsonObject nodes(List<String> ids, Supplier<JsonObject> node) {
        JsonObject map = new JsonObject();
        for (String id : ids) {
            JsonObject made = tagged(node.get());
            made.addProperty("id", id);
            made.addProperty("name", rarely() ? Names.words(id) : text());
            map.add(id, made);
        }
        return map;
    }

    private JsonObject tagged(JsonObject object) {
        object.addProperty("world_id", rarely() ? "shadow" : "factual");
        return object;
    }

    /** An object of these keys and values, and now and then one more that nobody knows. */
    private JsonObject object(Object... keysAndValues) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.add((String) keysAndValues[i], tree(keysAndValues[i + 1]));
        }
        if (rarely()) {
            object.add("x " + text(), tree(List.of(Map.of(text(), text()), random.nextDouble())));
        }
        return object;
    }

    private static JsonElement tree(Object value) {
        return new GsonBuilder().serializeNulls().create().toJsonTree(value);
    }

    private <T> Map<String, T> map(List<String> keys, Supplier<T> value) {
        Map<String, T> map = new LinkedHashMap<>();
        some(3, () -> pick(keys)).forEach(key -> map.put(key, value.get()));
        return map;
    }

    private List<String> ids(String prefix, int most) {
        List<String> ids = IntStream.rangeClosed(0, random.nextInt(most))
                .mapToObj(i -> rarely() ? pick(WORDS) : prefix + pick(WORDS) + i).distinct()
                .filter(id -> !all.contains(id)).toList();
        all.addAll(ids);
        return ids.isEmpty() ? ids(prefix, most) : ids;
    }

    private <T> List<T> some(int most, Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(most + 1)).toList();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private String maybe(List<String> items) {
        return random.nextBoolean() ? pick(items) : null;
    }

    private String text() {
        return String.join(" ", some(2, () -> pick(WORDS)));
    }

    private boolean rarely() {
        return random.nextInt(6) == 0;
    }

    private double unit() {
        return random.nextInt(11) / 10.0;
    }

    private Integer time() {
        return random.nextInt(5) - 1;
    }
}
