package org.loom.api.operations;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.loom.causal.Intervention;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.ChannelFact;
import org.loom.facts.Facts;
import org.loom.facts.Meta;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Source;
import org.loom.facts.check.Reading;
import org.loom.json.WorldJson;
import org.loom.model.Directionality;
import org.loom.model.Evidence;
import org.loom.story.Story;

/** The paper's two intervention keys that add to a world: {@code ID.spawn} and {@code ID.communicating_with}. */
final class Spawns {
    private static final Pattern SPAWN = Pattern.compile("(?s)([^=]+)\\.spawn\\s*=(.*)");
    private static final Pattern REWIRING = Pattern.compile("(?s)[^=]+\\.communicating_with\\s*=.*");

    private Spawns() {
    }

    static boolean isSpawn(String key) {
        return SPAWN.matcher(key).matches();
    }

    static boolean isRewiring(String key) {
        return REWIRING.matcher(key).matches();
    }

    /** The value is the node as JSON has it, with a default for each key that JSON requires. */
    static Facts spawn(String key, Facts facts, Story canon) {
        String id = SPAWN.matcher(key).replaceFirst("$1").strip();
        JsonObject node = object(SPAWN.matcher(key).replaceFirst("$2"), id);
        JsonElement stated = node.remove("node_type");
        String type = stated != null && stated.isJsonPrimitive() ? stated.getAsString()
                : id.startsWith(NodeKind.EVENT.prefix()) ? "Event" : "Entity";
        String list = switch (type) {
            case "Entity" -> fill(node, "entities", "{status: healthy, traits: {}, location_id: ''}");
            case "Event", "EventNode" -> fill(node, "events", "{event_type: outcome, syuzhet_index: 0, occurs: false, "
                    + "fabula_time: " + canon.chronology().end() + "}");
            case "Object", "NarrativeObject" -> fill(node, "objects",
                    "{location_id: null, owner_id: null, affordances: []}");
            case "Location" -> fill(node, "locations", "{description: ''}");
            default -> throw new BadInputException("--do " + id + ".spawn: the node_type must be Entity, EventNode, "
                    + "NarrativeObject or Location.");
        };
        node.addProperty("id", id);
        node.asMap().putIfAbsent("events".equals(list) ? "description" : "name", new JsonPrimitive(Names.words(id)));

        JsonObject world = object("{locations: {}, objects: {}, entities: {}, events: [], causal_topology: []}", id);
        if (world.get(list) instanceof JsonArray array) {
            array.add(node);
        } else {
            world.getAsJsonObject(list).add(id, node);
        }
        Reading reading = WorldJson.read(new Source(id + ".spawn", world.toString()), LoomFiles::formula);
        Insertions.refuseFaults(reading.findings());
        Facts more = reading.facts();
        return new Facts(facts.title(), facts.branch(), both(facts.locations(), more.locations()),
                both(facts.objects(), more.objects()), both(facts.entities(), more.entities()),
                both(facts.events(), more.events()), facts.worldTraits(), facts.channels(), facts.edges(),
                facts.passages(), facts.relationships(), facts.style(), facts.whatIfs(), facts.expectations(),
                facts.missing(), facts.extra());
    }

    /** Severs each of a character's channels that reaches none of those listed, and opens one to each who has none. */
    static Facts rewire(DoKey key, Facts facts, Story canon, Consumer<Intervention> implied) {
        String speaker = canon.entity(key.id()).id();
        List<String> partners = Arrays.stream(key.value().split("[\\[\\]\",\\s]+"))
                .filter(name -> !name.isEmpty() && !"null".equals(name)).map(name -> canon.entity(name).id()).toList();
        List<ChannelFact> own = facts.channels().stream().filter(known -> known.participants().contains(speaker))
                .toList();
        own.stream().filter(known -> Collections.disjoint(known.participants(), partners))
                .forEach(known -> implied.accept(new Intervention.SetChannel(known.id(), false)));
        List<ChannelFact> added = partners.stream().distinct()
                .filter(partner -> own.stream().noneMatch(known -> known.participants().contains(partner)))
                .map(partner -> new ChannelFact(
                        NodeKind.CHANNEL.prefix() + Names.withoutPrefix(speaker) + "_" + Names.withoutPrefix(partner),
                        canon.name(speaker) + " and " + canon.name(partner), "", List.of(speaker, partner),
                        Directionality.DUPLEX, Map.of(), 0, null, Evidence.MODERATE, List.of(), Meta.NONE))
                .toList();
        return new Facts(facts.title(), facts.branch(), facts.locations(), facts.objects(), facts.entities(),
                facts.events(), facts.worldTraits(), both(facts.channels(), added), facts.edges(), facts.passages(),
                facts.relationships(), facts.style(), facts.whatIfs(), facts.expectations(), facts.missing(),
                facts.extra());
    }

    private static String fill(JsonObject node, String list, String defaults) {
        JsonParser.parseString(defaults).getAsJsonObject().asMap().forEach(node.asMap()::putIfAbsent);
        return list;
    }

    private static JsonObject object(String text, String id) {
        String advice = "--do " + id + ".spawn: the value must be a JSON object, such as {\"location_id\": \"LOC_X\"}.";
        try {
            if (JsonParser.parseString(text) instanceof JsonObject object) {
                return object;
            }
        } catch (JsonParseException malformed) {
            throw new BadInputException(advice, malformed);
        }
        throw new BadInputException(advice);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
