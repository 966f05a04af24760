package org.loom.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.loom.api.World;
import org.loom.story.Story;

/** Worlds for tests: written in place, from the examples, or from the outside data. */
public final class Worlds {
    private Worlds() {
    }

    /** The project's folder. */
    public static Path root() {
        return Path.of(System.getProperty("loom.root")).toAbsolutePath().normalize();
    }

    public static World world(String loom) {
        return World.of("test.loom", loom);
    }

    /** Fails if the text has a fault of form. */
    public static Story story(String loom) {
        return world(loom).story();
    }

    /** A file of the outside data. The test is skipped, and says so, when the data is not beside the project. */
    public static Path shared(String name) {
        Path file = root().resolveSibling("shared").resolve("data").resolve(name);
        assumeTrue(Files.exists(file), "Skipped: the outside test data is not at " + file);
        return file;
    }

    public static Path example(String name) {
        return root().resolve("example-worlds").resolve(name + ".loom");
    }

    /** The root file of every example world. */
    public static List<Path> examples() {
        try (Stream<Path> files = Files.list(root().resolve("example-worlds"))) {
            return files.filter(file -> file.toString().endsWith(".loom")).sorted().toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
