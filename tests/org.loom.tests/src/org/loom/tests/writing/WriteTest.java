package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loom.api.World;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Versions;
import org.loom.model.Branch;
import org.loom.tests.Cli;
import org.loom.tests.ingest.MacbethScript;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;

/** The author's own prose goes into the world. Every reply is scripted. */
class WriteTest {
    private static final String PASSAGE = "At dawn Wim rowed the ferry across.";

    @TempDir
    Path folder;

    private Cli write(Path root, Object... more) throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("ingest-scaffold", MacbethScript.scaffold(
                    "{'name':'Rows','kind':'choice','label':'Wim rows across','quote':'Wim rowed the ferry'}", ""))
                    .on("ingest-physics", MacbethScript.json("{'events':[{'event':'Rows','by':['Wim']}]}"))
                    .on("ingest-social", Scripted.say("{}")).on("ingest-repair", Scripted.say("{}"))
                    .on("ingest-consequences", MacbethScript.json("{'events':[{'event':'Rows'}]}"));
            return Cli.run(Stream.concat(
                    Stream.of("write", root, Files.writeString(folder.resolve("dawn.txt"), PASSAGE)),
                    Stream.of(more)).toArray());
        }
    }

    @Test
    void itIsMergedAsAVersionAndItsHolesAreReported() throws IOException {
        Path root = Tolls.in(folder);
        Cli run = write(root);
        assertEquals(0, run.exit(), run.out() + run.err());
        assertTrue(run.out().contains("[dead-actor]"), run.out());
        assertTrue(Files.readString(root).startsWith(Tolls.WORLD));
        assertEquals(List.of("Wim"), World.open(root).story().event("Rows").actors());
        assertEquals(Tolls.WORLD, Versions.of(root).contents(1).root().text());
        assertEquals(List.of(new Narrating.Told(2, Branch.FACTUAL, "dawn.txt", PASSAGE)), Narrating.prose(root, null));
    }

    @Test
    void aShadowOfAWorldInSeveralFilesStandsAlone() throws IOException {
        Path chapter = Files.writeString(folder.resolve("one.loom"),
                Tolls.WORLD.replace("world \"The Toll House\"", ""));
        Path root = Files.writeString(folder.resolve("book.loom"), "world \"Book\"\ninclude \"one.loom\"\n");
        assertEquals(0, write(root, "--branch", "shadow", "--after", "OdaSigns").exit());
        assertTrue(World.open(root).story().find("Rows").isEmpty());
        Files.delete(chapter);
        assertEquals(8, Versions.of(root).open(2).story().told().size());
    }

    @Test
    void aTrialOrAMissingModelChangesNothing() throws IOException {
        Path root = Tolls.in(folder);
        assertTrue(write(root, "--branch", "none").out().contains("choice Rows"));
        assertEquals(2, Cli.run("write", root, folder.resolve("dawn.txt")).exit());
        assertEquals(Tolls.WORLD, Files.readString(root));
        assertFalse(Files.exists(Versions.of(root).store()));
    }
}
