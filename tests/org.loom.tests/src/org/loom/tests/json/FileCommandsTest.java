package org.loom.tests.json;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.World;
import org.loom.tests.Cli;

class FileCommandsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"the-salt-road.loom", "the_salt_road.JSON"})
    void aNewWorldIsCleanAndNeverOverwrites(String name) throws IOException {
        Path file = folder.resolve(name);
        assertEquals(0, Cli.run("new", file).exit());
        assertEquals(file + ": no problems.\n", Cli.run("check", "--strict", file).out());
        assertEquals("The Salt Road", World.open(file).title());
        Files.writeString(file, "mine");
        assertEquals(2, Cli.run("new", file).exit());
        assertEquals("mine", Files.readString(file));
    }

    @Test
    void aNewWorldAndAConvertedOneAreFormatted() throws IOException {
        Cli.run("new", folder.resolve("a.loom"));
        Cli.run("convert", file("b.json", Lighthouse.PAPER), folder.resolve("b.loom"));
        assertEquals("2 files are already formatted.\n",
                Cli.run("format", "--check", folder.resolve("a.loom"), folder.resolve("b.loom")).out());
    }

    @Test
    void aFaultyWorldIsConvertedButAnUnreadableOneIsNot() throws IOException {
        Path out = folder.resolve("out.json");
        assertEquals(1, Cli.run("convert", file("a.loom", "entity {"), out).exit());
        assertFalse(Files.exists(out));
        Cli faulty = Cli.run("convert", file("a.loom", "choice A { by Nobody }"), out);
        assertEquals(1, faulty.exit());
        assertTrue(faulty.out().contains("[unknown-reference]"), faulty.out());
        assertEquals(List.of("Nobody"), World.open(out).facts().events().get(0).actors());
    }

    @Test
    void convertingNeverCostsAnAuthorsComments() throws IOException {
        Path json = file("a.json", Lighthouse.PAPER);
        Path loom = file("a.loom", "entity Oda // my note\n");
        assertEquals(2, Cli.run("convert", json, loom).exit());
        assertEquals(2, Cli.run("convert", loom, loom, "--force").exit());
        assertEquals("entity Oda // my note\n", Files.readString(loom));
        assertEquals(0, Cli.run("convert", json, loom, "--force").exit());
        assertEquals(0, Cli.run("convert", json, loom).exit());
    }

    @Test
    void formatKeepsEncodingAndLineEndsAndCheckChangesNothing() throws IOException {
        Charset windows = Charset.forName("windows-1252");
        byte[] untidy = "entity   Zoé\r\n".getBytes(windows);
        Path file = Files.write(folder.resolve("a.loom"), untidy);
        assertEquals(1, Cli.run("format", "--check", file).exit());
        assertArrayEquals(untidy, Files.readAllBytes(file));
        assertEquals(0, Cli.run("format", file).exit());
        assertEquals("entity Zoé\r\n", Files.readString(file, windows));
        assertEquals(0, Cli.run("format", "--check", file).exit());
    }

    @Test
    void aSyntaxErrorSparesItsFileAndNotTheOthers() throws IOException {
        Path broken = file("a.loom", "entity   {");
        Path untidy = file("b.loom", "entity   Oda\n");
        assertEquals(2, Cli.run("format", untidy, folder.resolve("none.loom")).exit());
        assertEquals("entity   Oda\n", Files.readString(untidy));
        assertEquals(1, Cli.run("format", broken, untidy).exit());
        assertEquals("entity   {", Files.readString(broken));
        assertEquals("entity Oda\n", Files.readString(untidy));
    }
}
