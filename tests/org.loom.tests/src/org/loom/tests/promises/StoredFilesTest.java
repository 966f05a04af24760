package org.loom.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loom.api.operations.Research;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Positions;
import org.loom.diagram.Spot;
import org.loom.inquiry.Note;
import org.loom.tests.Cli;

/** What users stored in the first formats opens whole. */
class StoredFilesTest {
    @TempDir
    Path folder;
    private Path story;

    @BeforeEach
    void copy() throws IOException {
        story = Stored.copy(1, folder);
    }

    @Test
    void theTextMeansWhatItMeant() throws IOException {
        assertEquals(0, Cli.run("check", story).exit());
        assertEquals(0, Cli.run("convert", story, folder.resolve("now.json")).exit());
        assertEquals(json("story.json"), json("now.json"));
    }

    @Test
    void theLayoutKeepsEveryPosition() throws IOException {
        Positions positions = Positions.read(story);

        assertEquals(new Spot(12, 34), positions.of(DiagramKind.SPATIAL).get("Salt-Isle"));
        assertEquals(Files.readString(Positions.fileOf(story)), positions.text());
    }

    @Test
    void theHistoryKeepsEveryVersion() throws IOException {
        assertEquals(versions(Files.readString(folder.resolve("versions.jsonl"))), exported(story));
        assertTrue(Cli.run("history", "branch", story, "--do", "SaltFound=false").out().contains("ersion 4"));
    }

    @Test
    void theExportOfVersionsIsReadBack() throws IOException {
        Path export = folder.resolve("versions.jsonl");
        Files.delete(folder.resolve("story.loom.history"));

        assertEquals(0, Cli.run("history", "import", story, export).exit());
        assertEquals(versions(Files.readString(export)), exported(story));
    }

    @Test
    void theResearchKeepsItsNotes() {
        Research research = Research.of(story);
        Note note = research.facts().get(0);

        assertEquals(List.of("salt", "tolls"), research.topics());
        assertEquals(List.of("R2", "Scripted gist.", Note.Trust.HIGH, "Scripted."),
                List.of(note.id(), note.summary(), note.confidence(), note.rawSnippets().get(0).content()));
    }

    private JsonElement json(String name) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(name)));
    }

    private static List<JsonElement> exported(Path world) {
        return versions(Cli.run("history", "export", world).out());
    }

    private static List<JsonElement> versions(String lines) {
        return lines.lines().map(JsonParser::parseString).toList();
    }
}
