package org.loom.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.junit.jupiter.api.Test;

class NothingLostTest extends SiriusCase {
    private static final String TEXT = """
            // A header.
            entity   Oda   // oddly spaced
            /** Why she signs. */
            choice Signs "Oda signs" { by Oda }
            outcome Found "The salt is found" {
                because Signs // the cause
            }
            outcome Trial "The trial" { because Found }
            """;

    @Test
    void aSaveChangesOnlyTheLineConcernedAndUndoRestoresEveryByte() throws IOException, CoreException {
        String text = example("macbeth.loom");
        open(text);
        Drawing causal = show("causal");
        causal.type(causal.node("BanquoMurder"), "Banquo is ambushed");
        assertEquals(text.replace("\"Banquo is murdered\"", "\"Banquo is ambushed\""), saved());
        causal.run(causal.deletion(causal.node("MurderersReport")));
        assertEquals(List.of(), answers.messages());
        assertFalse(causal.boxes().containsKey("MurderersReport"));
        session.getTransactionalEditingDomain().getCommandStack().undo();
        session.getTransactionalEditingDomain().getCommandStack().undo();
        assertEquals(text, saved());
    }

    @Test
    void positionsSurviveAnInsertAndARename() throws IOException, CoreException {
        open(TEXT);
        Drawing causal = show("causal");
        Map<String, Rectangle> before = causal.boxes();
        causal.click("rename", causal.node("Trial"), "Hearing");
        retype(saved().replace("Found", "Discovery").replace("/** Why", "outcome Dawn\n/** Why"),
                () -> causal.boxes().containsKey("Dawn"));
        Map<String, Rectangle> after = causal.boxes();
        Map.of("Signs", "Signs", "Found", "Discovery", "Trial", "Hearing").forEach((old, now) -> {
            assertEquals(before.get(old).getLocation(), after.get(now).getLocation(), now);
            assertFalse(after.get("Dawn").intersects(after.get(now)), now);
        });
        assertNotEquals(new Point(), after.get("Dawn").getLocation());
        assertEquals(2, causal.diagram().getEdges().size());
    }

    @Test
    void aSyntaxErrorStopsAllEditsUntilItIsMended() throws IOException, CoreException {
        open(TEXT);
        Drawing causal = show("causal");
        saved();
        Map<String, Rectangle> before = causal.boxes();
        String broken = TEXT.replace("{ by Oda }", "{ by Oda } } ]");
        retype(broken, () -> causal.heading().contains("Mend line 4"));
        assertFalse(causal.deletion(causal.node("Signs")).canExecute());
        assertEquals(broken, saved());
        close();
        open(broken);
        Drawing again = show("causal");
        retype(TEXT, () -> !again.heading().contains("Mend"));
        assertEquals(before, again.boxes());
        again.type(again.node("Trial"), "The hearing");
        assertEquals(TEXT.replace("The trial", "The hearing"), saved());
    }

    @Test
    void anEditGoesToTheFileThatHoldsIt() throws IOException, CoreException {
        Path chapter = Files.writeString(file.resolveSibling("one.loom"), "// One.\noutcome Late { because Early }\n");
        open("outcome Early\ninclude \"one.loom\"\n");
        Drawing causal = show("causal");
        causal.click("rename", causal.node("Early"), "Dawn");
        assertEquals("outcome Dawn\ninclude \"one.loom\"\n", saved());
        assertEquals("// One.\noutcome Late { because Dawn }\n", Files.readString(chapter));
    }
}
