package org.loom.tests.calculus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

import org.loom.api.World;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** The manual's page on the calculus, and its running example. */
final class TollHouse {
    private TollHouse() {
    }

    /** The page's code blocks in one language. */
    static List<String> blocks(String language) {
        try {
            return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                    .matcher(Files.readString(Worlds.root().resolve("docs/calculus.md")).replace("\r", "")).results()
                    .map(block -> block.group(1)).toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static World world() {
        return Worlds.world(blocks("loom").get(0));
    }

    /** Runs a command, given as words, on the world written into the folder. */
    static Cli run(Path folder, String command) throws IOException {
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.remove("toll-house.loom");
        words.add(1, Files.writeString(folder.resolve("toll-house.loom"), blocks("loom").get(0)));
        return Cli.run(words.toArray());
    }
}
