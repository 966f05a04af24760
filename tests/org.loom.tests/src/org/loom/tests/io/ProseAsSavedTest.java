package org.loom.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.tests.Cli;
import org.loom.tests.ingest.MacbethScript;
import org.loom.tests.llm.ScriptedServer;

/** Prose is put to the model in the same words, and gives the same world, however its file was saved. */
class ProseAsSavedTest {

    private static final String PROSE = """
            Macbeth went in, and despatched with one
            stroke of his dagger the king.

            \u201CIt is done,\u201D he told Zo\u00EB.
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({ "UTF-8,true,CRLF", "UTF-16LE,true,CRLF", "UTF-16BE,false,LF", "windows-1252,false,CRLF",
        "UTF-8,false,CR" })
    void everyEncodingAndLineEnd(String charset, boolean marked, String ends) throws IOException {
        String saved = (marked ? "\uFEFF" : "") + PROSE.replace("in, and ", "in,\u00A0and\t")
                .replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));

        assertEquals(ingested("clean", PROSE.getBytes(StandardCharsets.UTF_8)),
                ingested("a b #1", saved.getBytes(Charset.forName(charset))));
    }

    @Test
    void whatIsNoProseIsRefusedBeforeAnyRequest() throws IOException {
        try (ScriptedServer server = MacbethScript.on(ScriptedServer.start())) {
            for (String text : List.of("", "PK\u0003\u0004\u0000\u0000word/", "{\\rtf1 Once}", "%PDF-1.4")) {
                Path file = Files.writeString(folder.resolve("tale.txt"), text);
                Cli run = Cli.run("ingest", file, "--out", folder.resolve("tale.loom"));
                assertEquals(2, run.exit());
                assertTrue(run.err().startsWith(file.toString()), run.err());
            }
            assertEquals(List.of(), server.requests());
        }
    }

    private List<String> ingested(String name, byte[] prose) throws IOException {
        Path file = Files.write(Files.createDirectory(folder.resolve(name)).resolve("TALE.TXT"), prose);
        try (ScriptedServer server = MacbethScript.on(ScriptedServer.start())) {
            Cli run = Cli.run("ingest", file, "--out", file.resolveSibling("tale.loom"));
            assertEquals(0, run.exit(), run.err());
            return List.of(server.requests("ingest-scaffold").get(0).data("passage"),
                    Files.readString(file.resolveSibling("tale.loom")));
        }
    }
}
