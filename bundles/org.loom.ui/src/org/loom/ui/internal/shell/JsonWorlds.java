package org.loom.ui.internal.shell;

import java.nio.file.Path;
import java.util.Optional;

import org.loom.facts.BadInputException;

final class JsonWorlds {
    private JsonWorlds() {
    }

    static Optional<Path> offerConversion(Path path) {
        throw new BadInputException(path + " is not a .loom file. 'loom convert' makes one from a JSON world.");
    }
}
