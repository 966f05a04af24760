package org.loom.tests.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.loom.tests.Worlds;

/** Files as a release wrote them, in {@code releng/promises/stored}. They are never edited: a new format adds a set. */
final class Stored {
    private Stored() {
    }

    /** Copies one set into a folder, since opening a store may migrate it, and gives its root file there. */
    static Path copy(int set, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Worlds.root().resolve("releng/promises/stored/" + set))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder.resolve("story.loom");
    }
}
