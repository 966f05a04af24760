package org.loom.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.api.operations.WorldCache;
import org.loom.tests.Cli;

/** What all commands share: exit codes, help, JSON, and batches. */
class CommandLineTest {
    @TempDir
    private Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("world.loom"), text);
    }

    @Test
    void helpAndVersion() {
        assertTrue(Cli.run("--help").out().contains("whatif"));
        assertTrue(Cli.run("whatif", "--help").out().contains("CHANNEL=severed"));
        assertTrue(Cli.run("--version").out().matches("Loom Workbench \\d+\\.\\d+\\.\\d+\n"));
        assertEquals(2, Cli.run().exit());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek x.loom           | Did you mean check?
            check --stirct x.loom | Did you mean --strict?
            check                 | WORLD
            check nowhere.loom    | nowhere.loom
            check notes.txt       | ends in .loom or .json
            state a.loom B C      | One argument too many: C
            """)
    void aWrongCallExitsWithTwoAndNamesItsCause(String call, String message) {
        Cli run = Cli.run((Object[]) call.split(" "));

        assertEquals(2, run.exit());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void checkGivesEachIssueItsPlace() throws IOException {
        Path world = write("entity Oda\nchoice Signs { by Odo }");
        Cli run = Cli.run("check", world, "--json");

        JsonObject issue = run.json().getAsJsonArray("issues").get(0).getAsJsonObject();
        assertEquals(1, run.exit());
        assertEquals(List.of("error", "unknown-reference", world.toString(), "2", "19"),
                Stream.of("severity", "code", "file", "line", "column").map(key -> issue.get(key).getAsString())
                        .toList());
        assertEquals(1, Cli.run("state", world, "Oda").exit(), "a fault of form stops an analysis");
    }

    @Test
    void onlyStrictFailsOnAWarning() throws IOException {
        Path world = write("entity Oda { dead }\nchoice Signs { by Oda }");

        assertEquals(0, Cli.run("check", world).exit());
        assertEquals(1, Cli.run("check", world, "--strict").exit());
    }

    @Test
    void stateTakesATimeOrAnEventAndRoundsToFourDecimals() throws IOException {
        Path world = write("entity Oda { trait guilt 0.123456 }\noutcome Found time 40 { then Oda.guilt = 0.7 }");

        for (List<String> pair : List.of(List.of("39", "0.1235"), List.of("-5", "0.1235"), List.of("Found", "0.7"))) {
            assertEquals(pair.get(1), Cli.run("state", world, "Oda", "--at", pair.get(0), "--json").json()
                    .getAsJsonObject("traits").get("guilt").getAsString());
        }
    }

    @Test
    void aBatchAnswersEveryLineAndOutlivesBadOnes() throws IOException {
        String world = new JsonPrimitive(write("entity Oda  expect Oda is dead").toString()).toString();
        Cli run = Cli.withInput(String.join("\n", "[\"state\", " + world + ", \"Oda\", \"--at\", 3]", "[\"state\"",
                "{}", "[\"state\", " + world + ", \"Odo\"]", "[\"batch\"]", "[\"check\", " + world + "]"), "batch");

        assertEquals(0, run.exit());
        assertEquals(List.of("0 result", "2 error", "2 error", "2 error", "2 error", "1 result"),
                run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject())
                        .map(answer -> answer.get("exit") + (answer.has("result") ? " result" : " error")).toList());
    }

    @Test
    void aCachedWorldIsReadAgainWhenItChanges() throws IOException {
        WorldCache cache = new WorldCache();
        World first = cache.open(write("entity Oda"));

        assertSame(first, cache.open(write("entity Oda")));
        assertEquals("Ida", cache.open(write("entity Ida")).facts().entities().get(0).id());
    }

    @Test
    void aStorysTextCannotSendCodesToTheTerminal() throws IOException {
        assertFalse(Cli.run("state", write("entity Oda \"O\\u001B[2Jda\""), "Oda").out().contains("\u001B"));
    }
}
