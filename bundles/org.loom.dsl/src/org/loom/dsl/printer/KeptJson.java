package org.loom.dsl.printer;

import java.util.List;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.loom.facts.Names;

/** Lays out the JSON of a {@code keep} or a {@code with}. */
final class KeptJson {
    private static final int WIDTH = 90;

    private KeptJson() {
    }

    static String oneLine(String extra) {
        return write(JsonParser.parseString(extra), Integer.MAX_VALUE);
    }

    /** Whatever is too long for a line gets a line for each of its parts. */
    static String laidOut(String extra) {
        return write(JsonParser.parseString(extra), WIDTH);
    }

    private static String write(JsonElement value, int width) {
        if (value instanceof JsonObject object) {
            return join("{", object.entrySet().stream()
                    .map(entry -> Names.string(entry.getKey()) + ": " + write(entry.getValue(), width)).toList(), "}",
                    width);
        } else if (value instanceof JsonArray array) {
            return join("[", array.asList().stream().map(item -> write(item, width)).toList(), "]", width);
        }
        return value instanceof JsonPrimitive text && text.isString() ? Names.string(text.getAsString())
                : value.toString();
    }

    private static String join(String open, List<String> parts, String close, int width) {
        String line = String.join(", ", parts);
        return line.length() <= width ? open + line + close
                : open + "\n" + Block.indented(String.join(",\n", parts)) + "\n" + close;
    }
}
