package org.loom.json.internal.syntax;

import java.util.List;
import java.util.Map;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonToken;
import org.loom.facts.Names;

/**
 * A JSON value and where it stands.
 *
 * @param kind the token with which it begins
 * @param text of a string, a number or a truth value
 */
public record Value(JsonToken kind, String text, Map<String, Value> members, List<Value> items, int start, int end) {
    private static final int LONGEST_QUOTED = 40;

    public boolean is(JsonToken other) {
        return kind == other;
    }

    /** What a message calls it. */
    public String describe() {
        return switch (kind) {
            case BEGIN_OBJECT -> "an object";
            case BEGIN_ARRAY -> "a list";
            case STRING -> text.length() > LONGEST_QUOTED ? "a text" : "the text " + Names.string(text);
            case NUMBER -> text.length() > LONGEST_QUOTED ? "a very long number" : "the number " + text;
            default -> text;
        };
    }

    /** The same value for Gson. Numbers keep their digits. */
    public JsonElement element() {
        if (kind == JsonToken.BEGIN_OBJECT) {
            JsonObject object = new JsonObject();
            members.forEach((key, value) -> object.add(key, value.element()));
            return object;
        } else if (kind == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            items.forEach(item -> array.add(item.element()));
            return array;
        }
        return kind == JsonToken.STRING ? new JsonPrimitive(text) : JsonParser.parseString(text);
    }
}
