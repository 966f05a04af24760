package org.loom.json;

import java.util.function.Function;

import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.Source;
import org.loom.facts.check.Reading;
import org.loom.json.internal.read.WorldReader;
import org.loom.json.internal.write.WorldWriter;

/** Reads and writes the paper's {@code world_state.json}. Thread-safe. */
public final class WorldJson {
    private WorldJson() {
    }

    /**
     * Reads a world. Whatever is wrong with the text becomes a finding; nothing is thrown.
     *
     * @param conditions parses the text of a condition, or throws {@link BadInputException}
     */
    public static Reading read(Source source, Function<String, Formula> conditions) {
        return WorldReader.read(source, conditions);
    }

    /**
     * Writes a world with every field, defaults included. A name that lacks its prefix gets it. What the paper's format
     * has no place for, such as what-ifs and waivers, goes under keys that begin with {@code loom_}.
     */
    public static String write(Facts facts) {
        return WorldWriter.write(facts);
    }
}
