package org.loom.json;

import java.util.function.Function;

import org.loom.facts.Formula;
import org.loom.facts.Source;
import org.loom.facts.check.Reading;
import org.loom.json.internal.read.WorldReader;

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
}
