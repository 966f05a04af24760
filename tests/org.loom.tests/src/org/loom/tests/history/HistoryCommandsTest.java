package org.loom.tests.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loom.cli.internal.Main;
import org.loom.cli.internal.Terminal;
import org.loom.tests.Cli;

class HistoryCommandsTest {
    @TempDir
    Path folder;

    @Test
    void saveAndListHaveTheKeysThatScriptsUse() throws IOException {
        Path root = Files.writeString(folder.resolve("a.loom"), "entity A");
        assertEquals(1, Cli.run("history", "save", root, "--json").json().get("version").getAsInt());
        assertEquals("Nothing has changed since version 1.\n", Cli.run("history", "save", root).out());
        Files.writeString(root, "entity B");
        Cli.run("history", "save", root, "--shadow", "-m", "Bold");
        JsonObject second = Cli.run("history", "list", root, "--json").json().getAsJsonArray("versions").get(1)
                .getAsJsonObject();
        assertEquals("2 1 shadow", Stream.of("version", "ancestor", "world_id")
                .map(key -> second.get(key).getAsString()).collect(Collectors.joining(" ")));
        assertTrue(Cli.run("history", "list", root).out().contains("* +- 2  shadow "));
        assertEquals(2, Cli.run("history", "show", root, 7).exit());
        assertEquals(2, Cli.run("history").exit());
    }

    @Test
    void aBranchIsKeptAndToldInTheStorysWords() {
        Path root = folder.resolve("a.loom");
        Cli.run("new", root);
        assertEquals("shadow", Cli.run("history", "branch", root, "--named", "WarySister", "--json").json()
                .get("world_id").getAsString());
        String diff = Cli.run("history", "diff", root, 1, 2).out();
        assertTrue(diff.contains("now happens        Wren calls him a liar (WrenAccuses)"), diff);
        assertTrue(diff.contains("Wren: no longer \"Tam sold it\" of Ring; now \"It lies in the river\""), diff);
    }

    @Test
    void showPrintsToTheByte() throws IOException {
        byte[] bytes = "entity Zoé\r\n// no line end".getBytes(StandardCharsets.UTF_16);
        Path root = Files.write(folder.resolve("a.loom"), bytes);
        Cli.run("history", "save", root);
        ByteArrayOutputStream raw = new ByteArrayOutputStream();
        PrintWriter out = new PrintWriter(raw, false, StandardCharsets.UTF_8);
        assertEquals(0, Main.run(List.of("history", "show", root.toString(), "1"),
                new Terminal(new BufferedReader(new StringReader("")), out, out, raw)));
        assertArrayEquals(bytes, raw.toByteArray());
    }
}
