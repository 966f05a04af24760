package org.loom.mcp.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.loom.api.operations.ResultJson;
import org.loom.api.projects.Folder;

/** Turns a result record into the JSON object that a client gets: with paths within the folder, and of bounded size. */
public final class Results {
    /** About 10,000 tokens, which every client takes. */
    public static final int CHARS = 40_000;

    private static final Set<String> MAY_HOLD_PATHS = Set.of("file", "message", "error");
    private static final int SHORTEST_TEXT = 200;
    private static final int NOTE_CHARS = 400;

    /** A list, a table or a text that could be shorter. */
    private record Part(String path, JsonObject owner, String key, int chars) {
    }

    /** How much of a part is left: items of a list or a table, or characters of a text. */
    private record Cut(int shown, int total) {
    }

    private Results() {
    }

    /** One object with the keys of several records. */
    public static JsonObject joined(Object... records) {
        JsonObject all = new JsonObject();
        Stream.of(records).forEach(each -> tree(each).getAsJsonObject().asMap().forEach(all::add));
        return all;
    }

    public static JsonObject named(String key, Object value) {
        JsonObject object = new JsonObject();
        object.add(key, tree(value));
        return object;
    }

    static JsonObject finish(Object result, Folder folder, int limit) {
        JsonObject json = joined(result);
        shortenPaths(json, folder.path() + folder.path().getFileSystem().getSeparator());
        Map<String, Cut> cuts = new LinkedHashMap<>();
        for (int excess = json.toString().length() - limit; excess > 0;
                excess = json.toString().length() + NOTE_CHARS - limit) {
            Optional<Part> largest = parts(json, "").max(Comparator.comparingInt(Part::chars));
            if (largest.isEmpty()) {
                break;
            }
            cuts.merge(largest.get().path(), cut(largest.get(), excess),
                    (first, next) -> new Cut(next.shown(), first.total()));
        }
        if (!cuts.isEmpty()) {
            json.add("truncated", tree(cuts));
        }
        return json;
    }

    private static JsonElement tree(Object value) {
        return value instanceof JsonElement json ? json : JsonParser.parseString(ResultJson.oneLine(value));
    }

    private static void shortenPaths(JsonElement json, String folder) {
        if (json instanceof JsonArray list) {
            list.forEach(item -> shortenPaths(item, folder));
        } else if (json instanceof JsonObject object) {
            for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
                if (MAY_HOLD_PATHS.contains(entry.getKey()) && entry.getValue() instanceof JsonPrimitive text
                        && text.isString()) {
                    entry.setValue(new JsonPrimitive(text.getAsString().replace(folder, "")));
                }
                shortenPaths(entry.getValue(), folder);
            }
        }
    }

    private static Stream<Part> parts(JsonObject object, String path) {
        return object.entrySet().stream().flatMap(entry -> {
            JsonElement value = entry.getValue();
            String place = path + entry.getKey();
            if (value instanceof JsonArray list && list.size() == 1 && list.get(0) instanceof JsonObject only) {
                return parts(only, place + "[0].");
            } else if (value instanceof JsonObject inner && !isTable(inner)) {
                return parts(inner, place + ".");
            }
            return size(value) > (value.isJsonPrimitive() ? SHORTEST_TEXT : 1)
                    ? Stream.of(new Part(place, object, entry.getKey(), value.toString().length())) : Stream.empty();
        });
    }

    /** No record has so many keys, so these are the names of nodes. */
    private static boolean isTable(JsonObject object) {
        return object.size() > 32;
    }

    private static int size(JsonElement value) {
        return value instanceof JsonArray list ? list.size() : value instanceof JsonObject table ? table.size()
                : value.isJsonNull() ? 0 : value.getAsString().length();
    }

    /** Takes at most half at a time, so that several long parts all keep their beginnings. */
    private static Cut cut(Part part, int excess) {
        JsonElement value = part.owner().get(part.key());
        int total = size(value);
        int kept = Math.max(1, Math.min(total - 1, (int) (total * Math.max(0.5, 1 - (double) excess / part.chars()))));
        if (value instanceof JsonArray list) {
            while (list.size() > kept) {
                list.remove(list.size() - 1);
            }
        } else if (value instanceof JsonObject table) {
            table.keySet().stream().skip(kept).toList().forEach(table::remove);
        } else {
            kept -= Character.isHighSurrogate(value.getAsString().charAt(kept - 1)) ? 1 : 0;
            part.owner().addProperty(part.key(), value.getAsString().substring(0, kept));
        }
        return new Cut(kept, total);
    }
}
