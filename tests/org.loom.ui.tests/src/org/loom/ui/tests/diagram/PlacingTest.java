package org.loom.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.loom.diagram.Spot;
import org.loom.ui.internal.LoomUi;

class PlacingTest extends DiagramCase {
    private Map<String, Spot> moved() {
        Spot corner = picture().box("Found").corner();
        drag(centre("Found"), centre("Found").plus(300, 50));
        assertTrue(picture().box("Found").corner().distance(corner.plus(300, 50)) < 2);
        return picture().positions();
    }

    @Test
    void positionsAreSavedBesideTheTextAndComeBack() throws IOException {
        draw(STORY);
        Map<String, Spot> positions = moved();
        assertTrue(editor.isDirty() && !textEditor.isDirty());
        LoomUi.page().saveEditor(editor, false);
        assertEquals(STORY, Files.readString(folder.resolve("w.loom")));
        LoomUi.page().closeEditor(editor, false);
        openDiagram();
        assertEquals(positions, picture().positions());

        press("Arrange");
        assertNotEquals(positions, picture().positions());
        undo();
        assertEquals(positions, picture().positions());
        assertFalse(editor.isDirty());
    }

    @Test
    void insertingRenamingAndUndoingMoveNothing() {
        draw(STORY);
        Map<String, Spot> positions = new HashMap<>(moved());
        replace(textEditor, "choice Signs", "choice Early time 5\nchoice Signs");
        positions.put("Early", picture().positions().get("Early"));
        assertEquals(positions, picture().positions());

        replace(textEditor, "outcome Found", "outcome Caught");
        rename("Hides", "Stows");
        positions.put("Caught", positions.remove("Found"));
        positions.put("Stows", positions.remove("Hides"));
        assertEquals(positions, picture().positions());

        click(centre("Early"));
        delete();
        undo();
        assertEquals(positions, picture().positions());
    }

    @Test
    void aSideFileOfALaterFormatIsNeverOverwritten() throws IOException {
        Path side = write("w.loom.layout", "loom-layout 2\n");
        draw(STORY);
        assertTrue(editor.problem().contains("format 2"));
        drag(centre("Found"), centre("Found").plus(300, 50));
        rename("Found", "Caught");
        LoomUi.page().saveEditor(editor, false);
        assertEquals("loom-layout 2\n", Files.readString(side));
        assertFalse(editor.isDirty());
    }
}
