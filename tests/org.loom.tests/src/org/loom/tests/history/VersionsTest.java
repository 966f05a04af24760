package org.loom.tests.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.World;
import org.loom.api.operations.Versions;
import org.loom.api.operations.WorldFiles;
import org.loom.causal.CausalEngine;
import org.loom.causal.Intervention;
import org.loom.causal.Shadow;
import org.loom.causal.WhatIfQuery;
import org.loom.facts.BadInputException;
import org.loom.history.Comparison;
import org.loom.history.Difference;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.history.Shift;
import org.loom.history.VersionTree;
import org.loom.model.Branch;
import org.loom.story.Story;

class VersionsTest {
    private static final Notes PLAIN = Notes.of("save", "");

    @TempDir
    Path folder;

    private Path root() {
        return folder.resolve("a tale?#%20é.loom");
    }

    private Versions versions() {
        return Versions.of(root());
    }

    private int save(String text) throws IOException {
        Files.writeString(root(), text);
        return versions().save(PLAIN).version();
    }

    private String shape() {
        VersionTree tree = versions().tree();
        return tree.versions().stream().map(each -> each.version() + "<" + each.ancestor()
                + (each.worldId() == Branch.SHADOW ? "s" : "")).collect(Collectors.joining(" ")) + " @" + tree.active()
                + (tree.unsaved() ? " unsaved" : "");
    }

    private static String refusal(Runnable action) {
        return assertThrows(BadInputException.class, action::run).getMessage();
    }

    @Test
    void savingTheSameAgainGivesTheSameVersion() throws IOException {
        assertEquals(List.of(1, 1, 2, 3), List.of(save("entity A"), save("entity A"), save("entity {"), save("")));
        assertEquals(4, versions().save(PLAIN.withProse("'); DROP TABLE versions; --")).version());
        assertEquals("'); DROP TABLE versions; --", versions().contents(4).notes().prose());
        assertEquals("1<null 2<1 3<2 4<3 @4", shape());
        assertEquals(2, folder.toFile().list().length);
    }

    @Test
    void lookingMakesNoStore() throws IOException {
        assertTrue(refusal(() -> versions().save(PLAIN)).startsWith("There is no file"));
        Files.writeString(root(), "entity A");
        assertEquals(" @null unsaved", shape());
        assertTrue(refusal(() -> versions().checkout(1)).contains("no saved version"));
        assertTrue(refusal(() -> versions().delete(1)).contains("no saved version"));
        assertFalse(Files.exists(versions().store()));
    }

    @Test
    void checkoutRestoresEveryByteAndSavesUnsavedWorkFirst() throws IOException {
        byte[] chapter = "\uFEFFentity Zoé\r\n".getBytes(StandardCharsets.UTF_16LE);
        Path file = Files.write(Files.createDirectory(folder.resolve("parts")).resolve("one.loom"), chapter);
        save("include \"parts/one.loom\"");
        Files.writeString(file, "entity Draft");
        assertEquals("1<null @1 unsaved", shape());
        assertEquals(2, versions().checkout(1).unsavedWork());
        assertArrayEquals(chapter, Files.readAllBytes(file));
        assertEquals("Draft", versions().open(2).facts().entities().get(0).id());
        Files.delete(file);
        Files.delete(file.getParent());
        Files.delete(root());
        assertNull(versions().checkout(2).unsavedWork());
        assertEquals("entity Draft", Files.readString(file));
    }

    @Test
    void aChapterThatTheWorldNoLongerIncludesIsSavedBeforeItIsReplaced() throws IOException {
        Path chapter = Files.writeString(folder.resolve("one.loom"), "entity Old");
        save("include \"one.loom\"");
        save("entity Alone");
        Files.writeString(chapter, "entity Precious");
        assertEquals(3, versions().checkout(1).unsavedWork());
        assertEquals("entity Old", Files.readString(chapter));
        assertEquals("entity Precious", versions().contents(3).file("one.loom").text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"story.loom", "story.json"})
    void aWhatIfIsKeptComparedAndPromoted(String name) throws IOException {
        Path file = folder.resolve(name);
        WorldFiles.create(file);
        String canon = Files.readString(file);
        Story story = World.open(file).story();
        Shadow honest = CausalEngine.of(story)
                .replay(WhatIfQuery.of(new Intervention.SetEvent(story.event("TamSells").id(), false)));
        Versions versions = Versions.of(file);
        Notes notes = Notes.of("whatif", "Honest").withQuery("TamSells=false");
        assertEquals(new Saved(2, 1, Branch.SHADOW, true, 1), versions.keep(honest, notes));
        assertEquals(new Saved(2, 1, Branch.SHADOW, false, null), versions.keep(honest, notes));
        assertEquals(canon, Files.readString(file));

        Comparison diff = versions.diff(1, 2);
        assertEquals(Set.copyOf(honest.prevented()), diff.events().stream()
                .filter(change -> "possible".equals(change.after())).map(Difference::subject)
                .collect(Collectors.toSet()));
        assertTrue(diff.traits().contains(new Shift(story.entity("Wren").id(), "Wren", "trust", 0.2, 0.8)));
        assertEquals(List.of("Wren"), diff.beliefs().stream().map(Shift::name).toList());
        assertFalse(diff.scores().isEmpty());

        Files.writeString(file, canon + "\n");
        assertEquals(new Saved(4, 3, Branch.FACTUAL, true, 3), versions.promote(2));
        assertFalse(Files.readString(file).matches("(?s).*(\"shadow\"|\" shadow).*"));
        assertTrue(versions.diff(2, null).meansTheSame());
        assertEquals("TamSells=false", versions.contents(4).notes().query());
        assertFalse(versions.promote(2).created());
    }

    @Test
    void workOnAShadowStaysShadow() throws IOException {
        save("entity A");
        versions().checkout(versions().add("entity B", Branch.SHADOW, PLAIN).version());
        save("entity C");
        assertEquals("1<null 2<1s 3<2s @3", shape());
        versions().checkout(1);
        save("// a branch\nworld \"A \\\"tale\\\"\" shadow\nentity D");
        assertEquals("1<null 2<1s 3<2s 4<1s @4", shape());
        versions().promote(4);
        assertEquals("// a branch\nworld \"A \\\"tale\\\"\"\nentity D", Files.readString(root()));
    }

    @Test
    void onlyMeaningCountsInADiff() throws IOException {
        save("entity A { trait x 0.5 } entity B choice One time 1 choice Two time 2");
        save("// tidy\nentity B\nentity A {\n trait x 0.50\n}\nchoice One told 10\nchoice Two\n");
        assertTrue(versions().diff(1, 2).meansTheSame());
        save("entity A { trait x 0.5 } choice Two time 2 { because One } choice One time 1");
        Comparison diff = versions().diff(1, 3);
        assertEquals(List.of(new Difference("B", "B", "character", "B", null)), diff.nodes());
        assertTrue(diff.events().contains(new Difference("One", "One", "told after", "the start", "Two")));
        assertEquals(List.of("causes Two"), diff.links().stream().map(Difference::aspect).toList());
        save("entity {");
        assertFalse(versions().diff(1, 4).sound());
    }

    @Test
    void theVersionsStayOneTree() throws IOException {
        for (String name : List.of("A", "B", "C", "D")) {
            save("entity " + name);
        }
        assertTrue(refusal(() -> versions().reparent(2, 4)).contains("cycle"));
        assertTrue(refusal(() -> versions().reparent(2, 2)).contains("cycle"));
        assertTrue(refusal(() -> versions().reparent(1, 2)).contains("root"));
        assertTrue(refusal(() -> versions().reparent(2, 9)).contains("no version 9"));
        assertTrue(refusal(() -> versions().delete(1)).contains("root"));
        versions().reparent(4, 2);
        versions().delete(2);
        assertEquals("1<null 3<1 4<1 @4", shape());
        versions().delete(4);
        assertEquals("1<null 3<1 @1 unsaved", shape());
        assertEquals(5, save("entity D"));
    }

    @Test
    void anExportImportsToTheSameTree() throws IOException {
        save("entity A");
        save("entity B");
        Files.write(root(), "entity Zoé".getBytes(StandardCharsets.UTF_16));
        versions().save(PLAIN.withBrief("line\nbreak").withAudit("{}"), Branch.SHADOW);
        versions().reparent(3, 1);
        versions().reparent(2, 3);
        Path jsonl = folder.resolve("tree.jsonl");
        versions().export(jsonl);
        Versions copy = Versions.of(folder.resolve("copy.loom"));
        assertEquals(3, copy.importFrom(jsonl));
        assertEquals(Files.readString(jsonl), copy.export());
        copy.checkout(3);
        assertArrayEquals(Files.readAllBytes(root()), Files.readAllBytes(folder.resolve("copy.loom")));
        assertTrue(refusal(() -> copy.importFrom(jsonl)).contains("already has a history"));
        assertTrue(refusal(() -> versions().export(root())).contains("a file of this world"));
    }

    @Test
    void aDamagedExportIsRefusedWholeAndWritesNoStrangeFile() throws IOException {
        Files.writeString(folder.resolve("one.loom"), "");
        save("include \"one.loom\"");
        save("entity B");
        String good = versions().export();
        Path jsonl = folder.resolve("tree.jsonl");
        Versions copy = Versions.of(folder.resolve("copy.loom"));
        for (String bad : List.of("", "null", "[]", good.substring(0, good.length() - 9), good + good,
                good.replace("\"ancestor\":1", "\"ancestor\":2"), good.replace("factual", "grey"),
                good.replace("\"files\":[", "\"files\":[null,"))) {
            Files.writeString(jsonl, bad);
            assertTrue(refusal(() -> copy.importFrom(jsonl)).startsWith(jsonl + ":"), bad);
        }
        assertFalse(Files.exists(copy.store()));
        Files.writeString(jsonl, good.replace("\"path\":\"one.loom\"", "\"path\":\"notes.txt\""));
        copy.importFrom(jsonl);
        assertTrue(refusal(() -> copy.checkout(1)).contains("not a .loom file"));
        assertFalse(Files.exists(folder.resolve("notes.txt")));
    }
}
