package org.loom.tests.promises;

import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** The keys of a JSON result. */
public final class JsonKeys {
    private JsonKeys() {
    }

    /** The path of each key. A key that is the name of a node, which the samples capitalise, is a star. */
    public static Stream<String> of(String path, JsonElement json) {
        if (json instanceof JsonArray list) {
            return list.asList().stream().flatMap(item -> of(path + "[]", item));
        } else if (json instanceof JsonObject object) {
            return object.entrySet().stream().flatMap(entry -> {
                String key = path + "." + (entry.getKey().matches("[a-z][a-z0-9_]*") ? entry.getKey() : "*");
                return Stream.concat(Stream.of(key), of(key, entry.getValue()));
            });
        }
        return Stream.empty();
    }
}
