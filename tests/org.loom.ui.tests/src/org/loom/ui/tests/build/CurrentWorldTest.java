package org.loom.ui.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.loom.facts.Origin;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.tests.WorkbenchCase;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;
import org.loom.ui.world.WorldState;

class CurrentWorldTest extends WorkbenchCase {

    private static WorldState current() {
        return CurrentWorld.get().orElseThrow();
    }

    @Test
    void aChapterMakesItsRootCurrent() {
        Path root = write("toll.loom", "world \"Toll\"\ninclude \"cast.loom\"\n");
        open(write("cast.loom", "entity Oda\n"));
        assertEquals(root, current().root());
    }

    @Test
    void itFollowsTheActiveEditor() {
        ITextEditor first = open(write("a.loom", "world \"A\"\n"));
        open(write("b.loom", "world \"B\"\n"));
        List<String> heard = new ArrayList<>();
        CurrentWorld.Listener listener = state -> heard.add(state.orElseThrow().world().title());
        CurrentWorld.addListener(listener);

        LoomUi.page().activate(first);
        settle();
        CurrentWorld.removeListener(listener);
        assertEquals(List.of("A"), heard);
    }

    @Test
    void itKeepsTheLastSoundTextWhileTheAuthorTypes() {
        ITextEditor editor = open(write("a.loom", "world \"A\"\nentity Oda\n"));
        replace(editor, "\"A\"", "\"B\"");
        assertFalse(current().isStale());

        replace(editor, "Oda", "Oda { at");
        assertTrue(current().isStale());
        assertEquals("B", current().sound().orElseThrow().title());
    }

    @Test
    void revealFindsAFactThatHasMovedSinceItWasRead() {
        ITextEditor editor = open(write("a.loom", "entity Oda\nentity Bram\n"));
        Origin bram = current().world().facts().entities().get(1).meta().origin().near("Bram");
        replace(editor, "entity Oda", "// The cast\nentity Oda");

        WorldEditors.reveal(bram);
        assertEquals("Bram", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    }
}
