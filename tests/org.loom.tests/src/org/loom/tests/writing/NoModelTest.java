package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.tests.Cli;

/** The commands with no provider set. */
class NoModelTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void narrateWritesABeatSheetAndCallsItThat() throws IOException {
        Path root = Tolls.in(folder);
        Cli run = Cli.run("narrate", root, "--do", "OdaSigns=false");
        assertEquals(0, run.exit());
        assertTrue(run.out().contains("BEAT SHEET") && run.out().contains("1. Oda goes down to look"), run.out());
        JsonObject directed = Cli.run("narrate", root, "--target", "mystery=0.9", "--scene", 4, "--json").json();
        assertEquals("beat_sheet", directed.get("kind").getAsString());
        assertTrue(directed.get("prose").isJsonNull() && directed.get("saved").isJsonNull());
        assertTrue(directed.get("beat_sheet").getAsString().contains("Aim at mystery of 0.9"));
    }

    @Test
    void anAuditThatDidNotRunWholeIsNoPass() throws IOException {
        Path prose = file("scene.txt", Tolls.SCENE);
        Cli run = Cli.run("audit", Tolls.in(folder), prose);
        assertTrue(run.exit() == 1 && run.out().contains("not a pass") && run.out().contains("No model is set"));
        assertEquals(0, Cli.run("audit", Tolls.in(folder), prose, "--no-model").exit());
        assertEquals(1, Cli.run("audit", Tolls.in(folder), prose, "--no-model", "--words", "100-200").exit());
    }

    @Test
    void theCallerCanStateTheClaims() throws IOException {
        Path prose = file("scene.txt", Tolls.SCENE);
        JsonObject guide = Cli.run("audit", Tolls.in(folder), prose, "--guide", "--json").json();
        assertTrue(guide.get("schema").getAsString().contains("but_for"));
        assertTrue(guide.get("catalogue").getAsString().contains("OdaSigns: Oda signs without looking"));
        assertEquals(0, Cli.run("audit", Tolls.in(folder), prose, "--claims", file("a.json", Tolls.faithful().json()))
                .exit());
        Cli bad = Cli.run("audit", Tolls.in(folder), prose, "--claims", file("b.json", "{\"events\": [{}]}"));
        assertTrue(bad.exit() == 2 && bad.err().contains("events[0].quote is missing"), bad.err());
    }

    @ParameterizedTest
    @ValueSource(strings = { "--words 9", "--words 50-20", "--rounds 0", "--branch sideways", "--pick 1", "--at 30",
        "--target mystery=0.5", "--pov Nobody", "--scene 0", "--target fear=1 --scene 4 --do Fog=false" })
    void aWrongCallIsRefusedInWords(String options) throws IOException {
        Cli run = Cli.run(Stream.concat(Stream.of("narrate", Tolls.in(folder)), Stream.of(options.split(" ")))
                .toArray());
        assertEquals(2, run.exit());
        assertFalse(run.err().contains("bug"), run.err());
    }
}
