package org.loom.json.internal.write;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Meta;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;

/** Builds one JSON object. */
final class Entry {
    private static final JsonPrimitive BLANK = new JsonPrimitive("");

    private final Export export;
    private final Shape shape;
    private final JsonObject object = new JsonObject();

    Entry(Export export, Shape shape) {
        this.export = export;
        this.shape = shape;
    }

    static JsonObject parse(String extra) {
        return extra.isEmpty() ? new JsonObject() : JsonParser.parseString(extra).getAsJsonObject();
    }

    Entry text(String key, @Nullable String text) {
        object.addProperty(key, text);
        return this;
    }

    Entry number(String key, @Nullable Number number) {
        object.addProperty(key, number);
        return this;
    }

    Entry flag(String key, boolean flag) {
        object.addProperty(key, flag);
        return this;
    }

    Entry word(String key, @Nullable Enumerator word) {
        return text(key, word == null ? null : word.getLiteral());
    }

    Entry id(String key, @Nullable String name) {
        return text(key, name == null ? null : export.ids().of(name));
    }

    Entry ids(String key, List<String> names) {
        return list(key, names, name -> new JsonPrimitive(export.ids().of(name)));
    }

    Entry texts(String key, List<String> texts) {
        return list(key, texts, JsonPrimitive::new);
    }

    Entry value(String key, @Nullable JsonElement value) {
        object.add(key, value);
        return this;
    }

    <T> Entry list(String key, List<T> items, Function<T, JsonElement> writer) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(writer.apply(item)));
        return value(key, array);
    }

    <T> Entry map(String key, Map<String, T> items, Function<T, JsonElement> writer) {
        JsonObject map = new JsonObject();
        items.forEach((name, item) -> map.add(name, writer.apply(item)));
        return value(key, map);
    }

    /** Loom's own keys are written only where they say something. */
    Entry when(boolean needed, Consumer<Entry> keys) {
        if (needed) {
            keys.accept(this);
        }
        return this;
    }

    JsonObject done(Meta meta) {
        return word("world_id", meta.branch()).done(meta.extra());
    }

    /** Ends with the kept keys, which override the others. */
    JsonObject done(String extra) {
        if (export.later()) {
            shape.addLaterDefaults(object);
        }
        parse(extra).asMap().forEach((key, kept) -> {
            // An empty text was kept in place of null, and must not hide a value that was given since.
            if (!BLANK.equals(kept) || !(object.get(key) instanceof JsonPrimitive)) {
                object.add(key, kept);
            }
        });
        object.remove(Keys.BARE_ID);
        return object;
    }
}
