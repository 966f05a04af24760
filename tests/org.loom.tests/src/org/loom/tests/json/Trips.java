package org.loom.tests.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.Facts;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.io.TextFiles;
import org.loom.json.WorldJson;
import org.loom.tests.Worlds;

/** Conversions, and the comparisons that show what they lose. */
final class Trips {
    private static final Pattern ORIGIN = Pattern.compile("origin=[^=]*?:\\d+:\\d+");
    private static final Set<String> MAPS = Set.of("locations", "objects", "entities", "world_traits", "channels",
            "traits", "ambient_state", "properties", "properties_set", "intelligibility", "metrics");

    private Trips() {
    }

    static String macbeth() {
        return TextFiles.read(Worlds.shared("macbeth.json")).text();
    }

    static Reading readJson(String text) {
        return WorldJson.read(new Source("trip.json", text), LoomFiles::formula);
    }

    static Facts json(String text) {
        Reading reading = readJson(text);
        assertTrue(reading.whole(), () -> reading.findings().toString());
        return reading.facts();
    }

    static Facts loom(String text) {
        Reading reading = LoomFiles.read("trip.loom", text);
        assertEquals(List.of(), reading.findings().stream().filter(Finding::isError).toList(), text);
        return reading.facts();
    }

    /** JSON to .loom to JSON, checking at each step that nothing is lost. Returns the text in between. */
    static String assertRoundTrip(String json) {
        Facts facts = json(json);
        String text = assertPrintsExactly(facts);
        String again = WorldJson.write(loom(text));
        assertHolds("", JsonParser.parseString(json), JsonParser.parseString(again));
        assertEquals(again, WorldJson.write(json(again)));
        return text;
    }

    static String assertPrintsExactly(Facts facts) {
        String text = LoomPrinter.print(facts);
        assertEquals(content(facts), content(loom(text)), text);
        return text;
    }

    /** Every value and the order of every list and map, but not where the facts stand. */
    static String content(Facts facts) {
        return ORIGIN.matcher(facts.toString()).replaceAll("\n");
    }

    /** The copy may have more keys than the original, but no fewer, and no other value or order. */
    static void assertHolds(String path, JsonElement original, JsonElement copy) {
        assertNotNull(copy, path);
        if (original instanceof JsonObject object && copy instanceof JsonObject other) {
            if (MAPS.contains(path.substring(path.lastIndexOf('/') + 1))) {
                assertEquals(List.copyOf(object.keySet()), List.copyOf(other.keySet()), path);
            }
            object.asMap().forEach((key, value) -> assertHolds(path + "/" + key, value, other.get(key)));
        } else if (original instanceof JsonArray list && copy instanceof JsonArray other) {
            assertEquals(list.size(), other.size(), path);
            for (int i = 0; i < list.size(); i++) {
                assertHolds(path + "/" + i, list.get(i), other.get(i));
            }
        } else {
            assertEquals(original, copy, path);
        }
    }
}
