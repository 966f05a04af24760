package org.loom.tests.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.facts.check.Finding;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** Holds the manual to the product: its samples are sound, its commands run, and its links lead somewhere. */
class ManualTest {
    private static final Pattern FILE = Pattern.compile("[\\w./*-]+\\.(loom|jsonl?|html|svg|png|csv|txt|properties)");
    private static final Set<String> SERVERS = Set.of("workbench", "mcp", "lsp", "batch");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @MethodSource("org.loom.tests.manual.Manual#pages")
    void everySampleIsAWorldWithNoError(Path page) throws IOException {
        for (String sample : Manual.blocks(page, "loom")) {
            assertEquals(List.of(), Worlds.world(sample).check().stream().filter(Finding::isError).toList(), sample);
        }
    }

    @ParameterizedTest
    @MethodSource("org.loom.tests.manual.Manual#pagesAndExamples")
    void everyCommandRuns(Path page) throws IOException {
        for (List<String> call : Manual.calls(page)) {
            if (SERVERS.contains(call.get(0)) || call.stream().anyMatch(word -> word.matches("[A-Z]{4,}.*|\\[.*"))) {
                assertFlagsExist(call);
            } else {
                Cli run = Cli.run(arguments(call).toArray());
                // With no model at hand, a call that needs one is right if that is all that it lacks.
                assertTrue(run.exit() == 0 || run.err().contains("LOOM_") || run.err().contains("TAVILY_API_KEY"),
                        call + ": " + run.err() + run.out());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.loom.tests.manual.Manual#pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertEquals(List.of(), Pattern.compile("]\\(([\\w./-]+)(#[\\w-]*)?\\)").matcher(Files.readString(page))
                .results().map(link -> link.group(1))
                .filter(link -> !Files.exists(page.resolveSibling(link))).toList());
    }

    @Test
    void thePageOfCommandsListsEveryOne() throws IOException {
        String page = Files.readString(Worlds.root().resolve("docs/commands.md"));
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ").matcher(Cli.run("--help").out()).results()
                .map(row -> row.group(1)).toList();

        assertTrue(commands.contains("whatif"));
        assertEquals(List.of(), commands.stream().filter(name -> !page.contains("| `" + name)).toList());
    }

    /** A synopsis, or a server, cannot be run as it stands. */
    private static void assertFlagsExist(List<String> call) {
        Cli help = Cli.run(Stream.concat(call.stream().takeWhile(word -> word.matches("[a-z]+"))
                .limit("history".equals(call.get(0)) ? 2 : 1), Stream.of("--help")).toArray());
        assertEquals(0, help.exit(), call.toString());
        Pattern.compile("--[a-z-]+").matcher(String.join(" ", call)).results()
                .forEach(flag -> assertTrue(help.out().contains(flag.group()), call + " has no " + flag.group()));
    }

    /** Examples are read in place. Any other file lies in the test's folder, and is made if the call reads it. */
    private List<String> arguments(List<String> call) throws IOException {
        List<String> arguments = new ArrayList<>();
        for (String word : call) {
            if (!FILE.matcher(word).matches()) {
                arguments.add(word);
            } else if ("example-worlds/*.loom".equals(word)) {
                Worlds.examples().forEach(example -> arguments.add(example.toString()));
            } else if (word.startsWith("example-worlds/")) {
                arguments.add(Worlds.root().resolve(word).toString());
            } else {
                String before = arguments.get(arguments.size() - 1);
                boolean written = Set.of("--out", "new").contains(before)
                        || "convert".equals(call.get(0)) && arguments.size() == 2;
                arguments.add((written ? folder.resolve(word) : provide(word)).toString());
            }
        }
        return arguments;
    }

    private Path provide(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file) && name.endsWith(".loom")) {
            Cli.run("new", file);
        } else if (!Files.exists(file) && name.endsWith(".json")) {
            Cli.run("convert", provide("seed.loom"), file);
        } else if (!Files.exists(file)) {
            Files.writeString(file, name.endsWith(".txt") ? "It rained all night.\n" : "");
        }
        return file;
    }
}
