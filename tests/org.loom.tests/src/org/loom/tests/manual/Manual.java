package org.loom.tests.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.loom.tests.Worlds;

/** The pages of the manual, and what they hold. */
final class Manual {
    private Manual() {
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Worlds.root().resolve("docs"))) {
            return Stream.concat(Stream.of(Worlds.root().resolve("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted()).toList();
        }
    }

    /** The pages, and the example worlds, whose comments suggest commands too. */
    static List<Path> pagesAndExamples() throws IOException {
        return Stream.concat(pages().stream(), Worlds.examples().stream()).toList();
    }

    /** The fenced blocks of one language. */
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$").matcher(Files.readString(page)).results()
                .filter(block -> block.group(1).equals(language)).map(block -> block.group(2)).toList();
    }

    /** The arguments of each call that stands on a line of its own, or at the end of a comment. */
    static List<List<String>> calls(Path page) throws IOException {
        return Pattern.compile("(?m)^(?://.*?  )?\\./loom (.*?)(?: +[#>|<] .*)?$")
                .matcher(Files.readString(page).replace("\\\n", " ")).results()
                .map(call -> Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+").matcher(call.group(1)).results()
                        .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0)).toList())
                .toList();
    }
}
