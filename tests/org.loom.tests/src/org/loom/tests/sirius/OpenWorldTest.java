package org.loom.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.internal.content.Diagram;
import org.loom.dsl.LoomStandaloneSetup;
import org.loom.edit.Edit;
import org.loom.facts.BadInputException;
import org.loom.model.Node;
import org.loom.sirius.internal.scene.OpenWorld;
import org.loom.sirius.internal.scene.Scene;

/** The models of a session, with no Sirius: they show what the shared diagrams do, and save the shared edits' text. */
class OpenWorldTest {
    private static final String TEXT = "// Head.\nentity   Oda\n\nchoice Signs { by Oda } // why\noutcome Found\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = { "macbeth.loom", "romeo-and-juliet.loom" })
    void everyBoxRowAndLineHasAnObjectOfItsOwn(String name) throws IOException {
        Resource file = load(Files.readString(Path.of(System.getProperty("loom.root"), "example-worlds", name)));
        for (DiagramKind kind : DiagramKind.values()) {
            Scene scene = open(file).scene(DiagramQuery.of(kind)).orElseThrow();
            Diagram shown = scene.diagram();
            assertEquals(shown.nodes().size(),
                    scene.boxes().stream().mapToInt(box -> 1 + scene.rows(box).size()).sum());
            assertEquals(shown.edges().stream().filter(edge -> edge.connection() != null).count()
                    - shown.nodes().stream().filter(node -> node.connection() != null).count(), scene.lines().size());
        }
    }

    @Test
    void aSaveWritesTheTextOfTheEditsAndObjectsStay() throws IOException {
        Resource file = load(TEXT);
        Node signs = open(file).node("Signs").orElseThrow();
        open(file).apply(new Edit.Connect(ConnectionKind.CAUSE, "Signs", "Found", ""));
        open(file).apply(new Edit.Rename("Signs", "Stamps"));
        file.save(Map.of());
        assertEquals(TEXT.replace("Signs", "Stamps").replace("Found", "Found {\n    because Stamps\n}"),
                Files.readString(folder.resolve("story.loom")));
        assertSame(signs, open(file).node("Stamps").orElseThrow());
    }

    @Test
    void aSyntaxErrorRefusesEditsAndSaves() throws IOException {
        Resource file = load(TEXT.replace("{ by Oda }", "{ by ] }"));
        assertTrue(assertThrows(BadInputException.class, () -> open(file).apply(new Edit.Rename("Oda", "Ada")))
                .getMessage().startsWith("Mend line 4 of story.loom"));
        assertThrows(IOException.class, () -> file.save(Map.of()));
    }

    @Test
    void aReloadFindsNodesByNameAfterAnInsert() throws IOException {
        Resource file = load(TEXT);
        Node found = open(file).node("Found").orElseThrow();
        Files.writeString(folder.resolve("story.loom"), "outcome Dawn\n" + TEXT);
        file.unload();
        file.load(Map.of());
        assertSame(open(file).node("Found").orElseThrow(), EcoreUtil.resolve(found, file));
    }

    private Resource load(String text) throws IOException {
        LoomStandaloneSetup.doSetup();
        return new ResourceSetImpl()
                .getResource(URI.createFileURI(Files.writeString(folder.resolve("story.loom"), text).toString()), true);
    }

    private static OpenWorld open(Resource file) {
        return OpenWorld.of(file.getContents().get(0)).orElseThrow();
    }
}
