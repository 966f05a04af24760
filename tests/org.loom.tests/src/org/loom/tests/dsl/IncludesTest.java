package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.dsl.LoomFiles;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;

class IncludesTest {

    @TempDir
    Path folder;

    @Test
    void anIncludeStandsInPlaceAndSharesItsNames() throws IOException {
        Path chapter = write("parts/one.loom", "choice B { because A }\ninclude \"..\\\\cast.loom\"");
        write("cast.loom", "entity Oda { trait guilt 0.1 }");
        Path root = write("root.loom", "choice A\ninclude \"parts/one.loom\"\nchoice C { then Oda.guilt += 0.1 }");
        Reading reading = LoomFiles.read(root);
        assertEquals(List.of(), reading.findings());
        assertEquals(List.of("A1", "B2", "C3"),
                reading.facts().events().stream().map(event -> event.id() + event.told()).toList());
        assertEquals(chapter + ":1:12", reading.facts().edges().get(0).meta().origin().toString());
        assertEquals(3, reading.sources().size());
        assertEquals(root, LoomFiles.rootOf(chapter, LoomFiles.Texts.NONE));
        assertEquals(root, LoomFiles.rootOf(root, LoomFiles.Texts.NONE));
    }

    @Test
    void anUnsavedTextBeatsTheDisk() throws IOException {
        Path chapter = write("one.loom", "choice Saved");
        Reading reading = LoomFiles.read(folder.resolve("root.loom").toString(), "include \"one.loom\"",
                file -> Optional.of("choice Unsaved").filter(text -> file.equals(chapter)));
        assertEquals("Unsaved", reading.facts().events().get(0).id());
    }

    @Test
    void aMissingFileIsNamedWithItsNearMiss() throws IOException {
        write("chapter.loom", "");
        Reading reading = LoomFiles.read(write("root.loom", "include \"chaptre.loom\"\nchange Oda time 1 {}"));
        assertEquals(List.of("There is no file \"chaptre.loom\" to include. Did you mean \"chapter.loom\"?"),
                reading.findings().stream().map(Finding::message).toList());
        assertFalse(reading.whole());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "a\\u0000b"})
    void whatIsNoFileCannotBeIncluded(String path) throws IOException {
        assertEquals(List.of("missing-include"), codes(write("root.loom", "include \"" + path + "\"")));
    }

    @Test
    void aCycleIsOneError() throws IOException {
        Path other = write("b.loom", "include \"./a.loom\"");
        Path root = write("a.loom", "include \"b.loom\"");
        assertEquals(List.of("include-cycle"), codes(root));
        assertEquals(LoomFiles.rootOf(root, LoomFiles.Texts.NONE), LoomFiles.rootOf(other, LoomFiles.Texts.NONE));
    }

    @Test
    void aFileStandsOnce() throws IOException {
        write("cast.loom", "entity Oda");
        Path root = write("root.loom", "include \"cast.loom\"  include \"x/../cast.loom\"");
        assertEquals(List.of("duplicate-include"), codes(root));
        assertEquals(1, LoomFiles.read(root).facts().entities().size());
    }

    @Test
    void depthIsLimited() throws IOException {
        for (int i = 0; i <= 33; i++) {
            write(i + ".loom", i == 33 ? "" : "include \"" + (i + 1) + ".loom\"");
        }
        assertEquals(List.of(), codes(folder.resolve("1.loom")));
        assertEquals(List.of("include-depth"), codes(folder.resolve("0.loom")));
    }

    private static List<String> codes(Path root) {
        return LoomFiles.read(root).findings().stream().map(Finding::code).toList();
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
