package org.loom.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;

class TextFilesTest {
    private static final String TEXT = "entity Zoé “CAFÉ” {\n    // 5 €\n}\n";

    @TempDir
    Path folder;

    private static String refusal(Runnable action) {
        return assertThrows(BadInputException.class, action::run).getMessage();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false",
        "UTF-32LE,true", "windows-1252,false"})
    void readsAnEncodingAndKeepsItWithItsLineEnds(String name, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        String windows = TEXT.replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("a.loom"), (mark + windows).getBytes(Charset.forName(name)));
        assertEquals(windows, TextFiles.read(file).text());
        TextFiles.write(file, TEXT + "é\n");
        assertArrayEquals((mark + windows + "é\r\n").getBytes(Charset.forName(name)), Files.readAllBytes(file));
    }

    @Test
    void aTextThatOutgrowsItsCodePageBecomesUnicode() throws IOException {
        Path file = Files.write(folder.resolve("a.loom"), TEXT.getBytes(Charset.forName("windows-1252")));
        TextFiles.write(file, "影 é");
        assertEquals("影 é", Files.readString(file));
    }

    @Test
    void damagedUnicodeIsNotMistakenForACodePage() {
        byte[] bytes = "é è à\nü ö".getBytes(StandardCharsets.UTF_8);
        assertTrue(refusal(() -> TextFiles.decode("a", Arrays.copyOf(bytes, bytes.length - 1))).startsWith("a:2:3: "));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Наташа Ростова", "GBK,林黛玉进贾府", "ISO-8859-7,Αντιγόνη"})
    void anotherScriptsCodePageIsNotGarbledInSilence(String charset, String name) {
        byte[] bytes = ("entity A \"" + name + "\"").getBytes(Charset.forName(charset));
        assertTrue(refusal(() -> TextFiles.decode("a", bytes)).contains("save it as UTF-8"));
    }

    @Test
    void whatIsNoTextFileIsRefusedByName() throws IOException {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        assertTrue(refusal(() -> TextFiles.decode("a", noise)).contains("binary"));
        assertTrue(refusal(() -> TextFiles.decode("a", new byte[100])).contains("binary"));
        assertTrue(refusal(() -> TextFiles.read(folder)).contains("is a folder"));
        assertTrue(refusal(() -> TextFiles.read(folder.resolve("none"))).startsWith("There is no file"));
        try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            huge.setLength((TextFiles.MAX_MEGABYTES << 20) + 1);
        }
        assertTrue(refusal(() -> TextFiles.read(folder.resolve("huge"))).contains("larger than 100 MB"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay() throws IOException {
        Path file = Files.writeString(folder.resolve("a.loom"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.loom"), Path.of("a.loom"));
        TextFiles.write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aFailedWriteLeavesNothingBehind() throws IOException {
        Path file = Files.writeString(folder.resolve("a.loom"), "old");
        assertTrue(refusal(() -> TextFiles.create(file, "new")).contains("already exists"));
        assertTrue(refusal(() -> TextFiles.write(folder.resolve("no/b"), "")).contains("folder does not exist"));
        assertTrue(refusal(() -> TextFiles.write(folder, "")).contains("it is a folder"));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("a.loom"), List.of(folder.toFile().list()));
    }
}
