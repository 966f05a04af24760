package org.loom.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.loom.facts.io.TextFiles;
import org.loom.tests.Cli;

/** A client that speaks the raw protocol to {@code loom mcp}. Each exchange is a whole run of the server. */
record Agent(Path folder) {
    static final String GREETING = """
            {"jsonrpc":"2.0","id":"hello","method":"initialize","params":{"protocolVersion":"2025-06-18",\
            "capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            """;
    static final String WORLD = """
            // The author's own comment.
            world "The Toll House"
            style { form short_story  words 20 to 60  voice "Third person, past tense" }
            location House "the toll house"
            location Ferry "the ferry" "A flat boat with a false floor"
            location Island
            path House <-> Ferry
            entity Oda { at House  trait guilt 0.1  toward Bram affinity 0.4 }
            entity Bram { at Ferry  trait greed 0.7 }
            entity Ilse { at Ferry }
            object Lamp "the lamp" { at House }
            world trait Tax "A tax on salt" { magnitude 0.8 }
            channel Tube "the tube" { between Bram, Oda, Ilse intelligibility 0.2  medium voice }
            utterance BramLies "Bram declares an empty boat" time 20 {
                from Bram to Oda via Tube  about SaltHidden  says "Nothing aboard tonight." false
                because SaltHidden force 7
                then Oda believes Ferry "The ferry is empty"
            }
            choice OdaSigns "Oda signs without looking" time 30 { by Oda  at House  when BramLies }
            possible choice OdaInspects "Oda goes down to look" time 31 { by Oda  when not OdaSigns  then Oda at Ferry }
            outcome SaltFound "Ilse lifts the floor" time 40 {
                by Ilse  on Oda  at Ferry  because SaltHidden force 9  then Oda.guilt = 0.7
            }
            choice SaltHidden "Bram stows the salt" time 10 { by Bram }
            """;
    static final String SCENE = "Oda signed the page without a glance, and blotted it twice. The river ran high under "
            + "the stairs, and the night was long, and her tea had gone cold.";

    /** An agent in a folder that holds {@link #WORLD} as the project "tolls". */
    static Agent withTolls(Path folder) {
        return new Agent(folder).put("tolls.loom", WORLD);
    }

    /** Scripted claims of {@link #SCENE}, which say that its first words show this event. */
    static String claims(String event) {
        return "{\"events\":[{\"quote\":\"Oda signed the page\",\"summary\":\"Oda signs\",\"mode\":\"shown\","
                + "\"event\":\"" + event + "\",\"actors\":[\"Oda\"]}],\"voice\":{\"quote\":\"Oda signed\","
                + "\"person\":\"third\",\"tense\":\"past\",\"layout\":\"narrative\"}}";
    }

    Agent put(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String name) {
        return TextFiles.read(folder.resolve(name)).text();
    }

    /** All that the server writes after its answer to the greeting. Each line must be one message. */
    List<JsonObject> exchange(String lines, String... options) {
        Cli run = Cli.withInput(GREETING + lines,
                Stream.concat(Stream.of("mcp", folder.toString()), Stream.of(options)).toArray());
        assertEquals(0, run.exit(), run.err());
        return run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).skip(1).toList();
    }

    /** @param params in lenient JSON, with bare keys and single quotes */
    static String request(int id, String method, String params) {
        return "{\"jsonrpc\":\"2.0\",\"id\":" + id + ",\"method\":\"" + method + "\",\"params\":"
                + JsonParser.parseString(params) + "}\n";
    }

    static String callOf(int id, String tool, String arguments) {
        return request(id, "tools/call", "{name:" + tool + ",arguments:{" + arguments + "}}");
    }

    JsonObject ask(String method, String params) {
        return exchange(request(1, method, params)).get(0);
    }

    /** The result of a call that must succeed. */
    JsonObject call(String tool, String arguments) {
        return result(tool, arguments, false);
    }

    /** The message of a call that must be refused. */
    String refusal(String tool, String arguments) {
        String error = result(tool, arguments, true).get("error").getAsString();
        assertFalse(error.contains("bug in Loom"), error);
        return error;
    }

    JsonObject result(String tool, String arguments, boolean failed) {
        JsonObject result = exchange(callOf(1, tool, arguments)).get(0).getAsJsonObject("result");
        String text = at(result, "content.0.text").getAsString();
        assertEquals(failed, result.get("isError").getAsBoolean(), tool + ": " + text);
        assertEquals(JsonParser.parseString(text), result.get("structuredContent"));
        return JsonParser.parseString(text).getAsJsonObject();
    }

    /** The value at a path of keys and indices, with dots between them. */
    static JsonElement at(JsonElement json, String path) {
        JsonElement here = json;
        for (String step : path.split("\\.")) {
            here = here instanceof JsonArray list ? list.get(Integer.parseInt(step)) : here.getAsJsonObject().get(step);
            assertNotNull(here, () -> "No " + path + " in " + json);
        }
        return here;
    }

    /** @param expected in lenient JSON */
    static void assertAt(JsonElement json, String path, String expected) {
        assertEquals(JsonParser.parseString(expected), at(json, path), json::toString);
    }

    static void assertHas(String part, String text) {
        assertTrue(text.contains(part), text);
    }

    static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }
}
