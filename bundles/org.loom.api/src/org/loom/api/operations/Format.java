package org.loom.api.operations;

import java.util.Locale;

import org.loom.facts.BadInputException;

/** The formats that hold a world. */
public enum Format {
    LOOM, JSON;

    /**
     * The format of a file, by its extension in either case.
     *
     * @throws BadInputException for any other extension
     */
    public static Format of(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        if (name.endsWith(".loom")) {
            return LOOM;
        } else if (name.endsWith(".json")) {
            return JSON;
        }
        throw new BadInputException(file + ": a world is a file whose name ends in .loom or .json.");
    }
}
