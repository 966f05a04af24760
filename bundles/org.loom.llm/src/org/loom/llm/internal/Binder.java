package org.loom.llm.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import com.google.common.primitives.Primitives;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.llm.Range;

/** Reads a reply into a record, and says where it departs from the record's {@link Schema}. */
public final class Binder {
    private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    private static final Pattern FENCE = Pattern.compile("(?s)```(?:json|JSON)?(.*)```");
    private static final int MOST_OBJECTIONS = 12;

    private final List<String> objections = new ArrayList<>();

    /** A value, or else what is wrong. */
    public record Bound<T>(Optional<T> value, List<String> objections) {
        static <T> Bound<T> refused(List<String> objections) {
            return new Bound<>(Optional.empty(), objections.stream().limit(MOST_OBJECTIONS).toList());
        }
    }

    private Binder() {
    }

    /** JSON inside a Markdown fence is taken out of it: asking again would only cost tokens. */
    public static <T> Bound<T> read(String reply, Class<T> type) {
        Matcher fence = FENCE.matcher(reply);
        JsonElement json;
        try {
            json = STRICT.fromJson(!reply.stripLeading().startsWith("{") && fence.find() ? fence.group(1) : reply,
                    JsonElement.class);
        } catch (JsonParseException malformed) {
            return Bound.refused(List.of("The reply is not one well-formed JSON object."));
        }
        Binder binder = new Binder();
        Optional<Object> value = binder.bind(json == null ? JsonNull.INSTANCE : json, type, null, "$");
        return binder.objections.isEmpty() ? new Bound<>(value.map(type::cast), List.of())
                : Bound.refused(binder.objections);
    }

    private Optional<Object> bind(JsonElement json, Type type, @Nullable Range range, String path) {
        Class<?> raw = Schema.raw(type);
        if (raw == Optional.class) {
            boolean none = json.isJsonNull() || json.isJsonPrimitive() && json.getAsString().isBlank();
            return Optional.of(none ? Optional.empty() : bind(json, Schema.element(type), range, path));
        } else if (json.isJsonNull()) {
            return raw == List.class ? Optional.of(List.of()) : object(path + " is missing.");
        } else if (!fits(json, Schema.jsonType(raw))) {
            return object(path + " must be of type " + Schema.jsonType(raw) + ".");
        } else if (raw == List.class) {
            List<Object> items = new ArrayList<>();
            for (int i = 0; i < json.getAsJsonArray().size(); i++) {
                bind(json.getAsJsonArray().get(i), Schema.element(type), range, path + "[" + i + "]")
                        .ifPresent(items::add);
            }
            return Optional.of(List.copyOf(items));
        } else if (raw.isRecord()) {
            return record(json.getAsJsonObject(), raw, path);
        } else if (raw.isEnum()) {
            int index = Schema.words(raw).indexOf(json.getAsString().strip().toLowerCase(Locale.ROOT));
            return index >= 0 ? Optional.of(Objects.requireNonNull(raw.getEnumConstants())[index])
                    : object(path + " must be " + Names.list(Schema.words(raw), "or") + ".");
        } else if (json.getAsJsonPrimitive().isNumber()) {
            return number(json.getAsDouble(), Primitives.wrap(raw), range, path);
        }
        return Optional.of(raw == String.class ? json.getAsString() : json.getAsBoolean());
    }

    private static boolean fits(JsonElement json, String type) {
        return switch (type) {
            case "array" -> json.isJsonArray();
            case "object" -> json.isJsonObject();
            case "string" -> json instanceof JsonPrimitive value && value.isString();
            case "boolean" -> json instanceof JsonPrimitive value && value.isBoolean();
            default -> json instanceof JsonPrimitive value && value.isNumber()
                    && ("number".equals(type) || value.getAsDouble() % 1 == 0);
        };
    }

    private Optional<Object> number(double value, Class<?> boxed, @Nullable Range range, String path) {
        if (range != null && (value < range.min() || value > range.max())) {
            return object(path + " must be from " + Numbers.text(range.min()) + " to " + Numbers.text(range.max())
                    + ".");
        } else if (Math.abs(value) > (boxed == Integer.class ? Integer.MAX_VALUE : 1L << 53)) {
            return object(path + " is too large.");
        } else if (boxed == Double.class) {
            return Optional.of(value);
        }
        return boxed == Integer.class ? Optional.of((int) value) : Optional.of((long) value);
    }

    private Optional<Object> record(JsonObject json, Class<?> type, String path) {
        int before = objections.size();
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<String> keys = components.stream().map(Schema::key).toList();
        // Lists may be left out, so without this any object at all would pass for an empty reply.
        json.keySet().stream().filter(key -> !keys.contains(key)).findFirst().ifPresent(key -> object(
                path + " has a key that the schema lacks. Its keys are " + Names.list(keys, "and") + "."));
        Object[] values = components.stream().flatMap(component -> bind(
                json.has(Schema.key(component)) ? json.get(Schema.key(component)) : JsonNull.INSTANCE,
                component.getGenericType(), component.getAnnotation(Range.class), path + "." + Schema.key(component))
                .stream()).toArray();
        if (objections.size() > before) {
            return Optional.empty();
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return Optional.of(constructor.newInstance(values));
        } catch (InvocationTargetException refused) {
            return object(path + ": " + Objects.requireNonNull(refused.getCause()).getMessage());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + type.getName(), e);
        }
    }

    private Optional<Object> object(String objection) {
        objections.add(objection);
        return Optional.empty();
    }
}
