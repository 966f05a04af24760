package org.loom.mcp.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import com.google.common.base.Ascii;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;

/**
 * A parameter of a tool: its JSON Schema, and how a value is read. Null counts as left out.
 *
 * @param expected what a value must be, for a message
 * @param reader gives nothing for a value of the wrong kind
 */
public record Param<T>(String name, JsonObject schema, boolean needed, String expected,
        Function<JsonElement, Optional<T>> reader) {

    public static Param<String> text(String name, String description) {
        return of(name, description, "string", "a string", value -> value instanceof JsonPrimitive text
                && text.isString() ? Optional.of(text.getAsString()) : Optional.empty());
    }

    /** A time or a telling index, which may also be given as an event. */
    public static Param<String> point(String name, String description) {
        Param<String> point = of(name, description, "string", "a whole number or an event's id",
                value -> text(name, "").reader.apply(value).or(() -> whole(value).map(String::valueOf)));
        point.schema.remove("type");
        point.schema.add("anyOf", JsonParser.parseString("[{\"type\":\"integer\"},{\"type\":\"string\"}]"));
        return point;
    }

    public static Param<Long> id(String name, String description) {
        return of(name, description, "integer", "a whole number", Param::whole);
    }

    public static Param<Integer> count(String name, String description, int min, int max) {
        Param<Integer> count = of(name, description, "integer",
                "a whole number from " + min + (max == Integer.MAX_VALUE ? " up" : " to " + max),
                value -> whole(value).filter(number -> number >= min && number <= max).map(Long::intValue));
        count.schema.addProperty("minimum", min);
        if (max < Integer.MAX_VALUE) {
            count.schema.addProperty("maximum", max);
        }
        return count;
    }

    public static Param<Double> fraction(String name, String description) {
        Param<Double> fraction = of(name, description, "number", "a number from 0 to 1",
                value -> number(value).filter(number -> number >= 0 && number <= 1));
        fraction.schema.addProperty("minimum", 0);
        fraction.schema.addProperty("maximum", 1);
        return fraction;
    }

    public static Param<Boolean> flag(String name, String description) {
        return of(name, description, "boolean", "true or false", value -> value instanceof JsonPrimitive flag
                && flag.isBoolean() ? Optional.of(flag.getAsBoolean()) : Optional.empty());
    }

    public static Param<String> word(String name, String description, List<String> words) {
        Param<String> word = of(name, description, "string", Names.list(words, "or"),
                value -> text(name, "").reader.apply(value).filter(words::contains));
        word.schema.add("enum", new Gson().toJsonTree(words));
        return word;
    }

    /** A constant, by its name in lower case. */
    public static <E extends Enum<E>> Param<E> choice(String name, String description, Set<E> constants) {
        Map<String, E> byWord = new LinkedHashMap<>();
        constants.forEach(constant -> byWord.put(constant.name().toLowerCase(Locale.ROOT), constant));
        Param<String> word = word(name, description, List.copyOf(byWord.keySet()));
        return new Param<>(name, word.schema, false, word.expected, value -> word.reader.apply(value).map(byWord::get));
    }

    public static Param<List<String>> texts(String name, String description) {
        return text(name, description).list();
    }

    public static Param<JsonObject> object(String name, String description) {
        return of(name, description, "object", "an object",
                value -> value instanceof JsonObject object ? Optional.of(object) : Optional.empty());
    }

    /** The same, with more of a schema. Its reader does not check that. */
    public Param<T> shaped(JsonObject shape) {
        JsonObject whole = shape.deepCopy();
        schema.asMap().forEach(whole::add);
        return new Param<>(name, whole, needed, expected, reader);
    }

    public Param<List<T>> list() {
        JsonObject items = schema.deepCopy();
        Param<List<T>> list = of(name, items.remove("description").getAsString(), "array",
                "a list, each item " + expected, value -> {
                    List<Optional<T>> all = value instanceof JsonArray array
                            ? array.asList().stream().map(reader).toList() : List.of(Optional.empty());
                    return all.stream().allMatch(Optional::isPresent)
                            ? Optional.of(all.stream().map(Optional::orElseThrow).toList()) : Optional.empty();
                });
        list.schema.add("items", items);
        return list;
    }

    public Param<T> required() {
        return new Param<>(name, schema, true, expected, reader);
    }

    /** @throws BadInputException if the value is of the wrong kind, or is needed and missing */
    Optional<T> in(JsonObject arguments) {
        JsonElement value = arguments.get(name);
        if (value == null || value.isJsonNull()) {
            if (needed) {
                throw new BadInputException(name + " is missing. " + schema.get("description").getAsString());
            }
            return Optional.empty();
        }
        return Optional.of(reader.apply(value).orElseThrow(() -> new BadInputException(
                name + " must be " + expected + ", not " + Ascii.truncate(value.toString(), 60, "...") + ".")));
    }

    private static <T> Param<T> of(String name, String description, String type, String expected,
            Function<JsonElement, Optional<T>> reader) {
        JsonObject schema = new JsonObject();
        schema.addProperty("type", type);
        schema.addProperty("description", description);
        return new Param<>(name, schema, false, expected, reader);
    }

    private static Optional<Double> number(JsonElement value) {
        return value instanceof JsonPrimitive number && number.isNumber() ? Optional.of(number.getAsDouble())
                : Optional.empty();
    }

    private static Optional<Long> whole(JsonElement value) {
        return number(value).filter(number -> number % 1 == 0 && Math.abs(number) < 0x1p53).map(Double::longValue);
    }
}
