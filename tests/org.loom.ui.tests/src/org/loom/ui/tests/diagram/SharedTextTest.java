package org.loom.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;

import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.loom.edit.Target;
import org.loom.facts.NodeFact;
import org.loom.facts.io.TextFiles;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;

class SharedTextTest extends DiagramCase {
    @Test
    void typingAndDrawingShareOneUndoStack() {
        draw(STORY);
        replace(textEditor, "time 30", "time 31");
        String typed = text();
        click(centre("Hides"));
        delete();
        String drawn = text();
        assertFalse(drawn.contains("Hides"));
        replace(textEditor, "time 31", "time 32");

        undo();
        assertEquals(drawn, text());
        command(textEditor, IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(typed, text());
        undo();
        assertEquals(STORY, text());
        assertFalse(editor.isDirty() || textEditor.isDirty());

        command(editor, IWorkbenchCommandConstants.EDIT_REDO);
        command(textEditor, IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals(drawn, text());
        command(editor, IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals(drawn.replace("time 31", "time 32"), text());
    }

    @Test
    void brokenTextKeepsThePictureAndRefusesEditsUntilItIsMended() {
        draw(STORY);
        replace(textEditor, "{ by Bram }", "{ by Bram");
        String broken = text();
        assertTrue(editor.problem().contains("last good picture"), editor.problem());
        click(centre("Found"));
        delete();
        assertEquals(broken, text());

        replace(textEditor, "{ by Bram", "{ by Bram }  outcome New time 11");
        assertEquals("", editor.problem());
        click(centre("New"));
        delete();
        assertEquals(STORY, text());
    }

    @Test
    void oneUndoTakesBackARenameInEveryFileAndSaveWritesThemAll() throws IOException {
        Path chapter = write("one.loom", "outcome B { because A }\r\n");
        draw("choice A\ninclude \"one.loom\"\n");
        rename("A", "First");
        assertEquals("choice First\ninclude \"one.loom\"\n", text());
        undo();
        assertFalse(editor.isDirty());
        command(editor, IWorkbenchCommandConstants.EDIT_REDO);
        assertTrue(LoomUi.page().saveEditor(editor, false));
        assertEquals("outcome B { because First }\r\n", Files.readString(chapter));
        assertFalse(editor.isDirty() || textEditor.isDirty());
        assertFalse(Files.exists(folder.resolve("w.loom.layout")));
    }

    @Test
    void theDiagramEditsAloneOnceTheTextEditorIsClosed() throws IOException {
        draw(STORY);
        rename("Found", "Caught");
        assertTrue(LoomUi.page().closeEditor(textEditor, false));
        undo();
        rename("Found", "Seized");
        assertTrue(WorldEditors.save(CurrentWorld.get().orElseThrow()));
        assertEquals(STORY.replace("Found", "Seized"), Files.readString(folder.resolve("w.loom")));
    }

    @Test
    void undoRestoresMacbethAfterAnyDeletions() {
        String macbeth = TextFiles.read(Path.of(System.getProperty("loom.root"), "example-worlds", "macbeth.loom"))
                .text();
        draw(macbeth);
        Random random = new Random(6);
        Deque<String> before = new ArrayDeque<>();
        for (int i = 0; i < 4; i++) {
            String text = text();
            List<NodeFact> nodes = session.story().orElseThrow().facts().nodes();
            session.select(List.of(Target.of(nodes.get(random.nextInt(nodes.size())).id())));
            delete();
            if (!text.equals(text())) {
                before.push(text);
            }
        }
        assertTrue(before.size() > 2);
        while (!before.isEmpty()) {
            undo();
            assertEquals(before.pop(), text());
        }
    }
}
