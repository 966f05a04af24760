package org.loom.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

import org.loom.tests.Worlds;

/** The lists in {@code releng/promises} of what programs may rely on, one thing a line. */
public final class Promised {
    private Promised() {
    }

    /** What is offered must be listed too, so that nothing becomes a promise by accident. */
    public static void assertKept(String list, Collection<String> offered) throws IOException {
        Set<String> now = new TreeSet<>(offered);
        Set<String> promised = new TreeSet<>(Files.readAllLines(Worlds.root().resolve("releng/promises/" + list)));
        Path actual = Files.createDirectories(Worlds.root().resolve("target/promises")).resolve(list);
        Files.write(actual, now);

        assertEquals(List.of(), promised.stream().filter(line -> !now.contains(line)).toList(),
                "Promised in " + list + ", and no longer offered");
        assertEquals(List.of(), now.stream().filter(line -> !promised.contains(line)).toList(),
                "New. To offer it for good, copy " + actual + " to releng/promises");
    }
}
