package org.loom.tests.history;

import java.nio.file.Path;

import org.loom.api.operations.Versions;
import org.loom.history.Notes;
import org.loom.model.Branch;

/** Another process that adds versions without end, and prints each one that it was told is saved. */
public final class Writer {
    private Writer() {
    }

    static String text(String name, int round) {
        return "entity " + name + round + "\n" + "// padding that makes a torn write show\n".repeat(2000);
    }

    public static void main(String[] arguments) {
        Versions versions = Versions.of(Path.of(arguments[0]));
        for (int round = 0; round < 10_000; round++) {
            int version = versions.add(text(arguments[1], round), Branch.SHADOW, Notes.of("test", "")).version();
            System.out.println(version);
            versions.checkout(version);
        }
    }
}
