package org.loom.tests.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loom.dsl.ide.Hover;
import org.loom.dsl.ide.LoomText;
import org.loom.dsl.ide.Span;
import org.loom.dsl.ide.TextEdit;
import org.loom.dsl.ide.WorldEditor;
import org.loom.facts.BadInputException;
import org.loom.facts.Origin;
import org.loom.tests.dsl.Samples;

class NavigationTest {

    private static final String ROOT = "include \"cast.loom\"\ninclude \"one.loom\"\n";
    private static final String CAST = """
            /**
             * Keeps the
             * ledger.
             *
             * Sleeps badly.
             */
            entity Oda "Oda, toll clerk" { trait Oda 0.1 } // Oda
            """;

    @TempDir
    Path folder;

    private Desk desk(String chapter) {
        return new Desk(folder, ROOT).with("cast.loom", CAST).with("one.loom", chapter);
    }

    @Test
    void aHoverShowsTheDeclarationAndThePointOfTheStory() {
        Desk desk = desk("choice A\nchoice B { by O|da }\nchoice C");
        assertEquals(Optional.of(new Hover(new Span(23, 3), "character Oda",
                List.of("Oda, toll clerk", "Keeps the ledger.", "Sleeps badly."), Optional.of("Oda"),
                Optional.of("B"))), desk.editor().hover(desk.caret()));
        assertEquals(List.of("Happens at time 2, and is told as number 2."),
                desk.editor().hover(16).orElseThrow().lines());
        assertEquals(List.of("Who does it."), desk.editor().hover(20).orElseThrow().lines());
        assertEquals(Optional.empty(), desk.editor().hover(18));
    }

    @Test
    void definitionsAndReferencesCrossFiles() {
        Desk desk = desk("choice B { by Oda|  when Oda.Oda > 0 }");
        assertEquals(folder.resolve("cast.loom") + ":7:8",
                desk.editor().definition(desk.caret()).orElseThrow().toString());
        assertEquals(List.of(8, 15, 25),
                desk.editor().references(desk.caret()).stream().map(Origin::column).toList());
        assertEquals(folder.resolve("one.loom") + ":1:1", desk("").editor().definition(30).orElseThrow().toString());
    }

    @Test
    void aRenameChangesOnlyTheNode() {
        Desk desk = desk("choice B \"Oda\" { by |Oda  then Oda.Oda = 1 }\nwhatif Oda { expect`Oda`is dead }");
        desk.apply(desk.editor().rename(desk.caret(), "Ida"));
        assertEquals("choice B \"Oda\" { by Ida  then Ida.Oda = 1 }\nwhatif Oda { expect Ida is dead }",
                desk.text("one.loom"));
        assertEquals(CAST.replace("entity Oda", "entity Ida"), desk.text("cast.loom"));
    }

    @Test
    void aRenameKeepsTheMeaningOfAwkwardNames() {
        Desk desk = new Desk(folder,
                "world trait Tax  expect Tax > 0  object Door  object K { affords unlock \"Door\" }");
        desk.apply(desk.editor().rename("Tax", "fear"));
        desk.apply(desk.editor().rename("Door", "Back door"));
        assertEquals("world trait fear  expect `fear` > 0  object `Back door`  object K { affords unlock "
                + "\"Back door\" }", desk.text("root.loom"));
    }

    @Test
    void aRenameThatCouldDoHarmIsRefused() {
        assertTrue(assertThrows(BadInputException.class, () -> desk("choice B").editor().rename("Oda", "B"))
                .getMessage().startsWith("B is already a name"));
        assertTrue(assertThrows(BadInputException.class, () -> desk("choice B { bye Oda }").editor()
                .rename("Oda", "Ida")).getMessage().contains("one.loom:1:12"));
        assertThrows(BadInputException.class, () -> desk("").editor().rename("Oda", " "));
        assertThrows(BadInputException.class, () -> desk("").editor().rename(0, "Ida"));
    }

    @Test
    void noServiceFailsOnASpoiltText() {
        Random random = new Random(5);
        for (int round = 0; round < 150; round++) {
            String text = Samples.spoilt(Samples.spoilt(Samples.TOLL_HOUSE, random), random);
            Desk desk = new Desk(folder, text);
            int offset = random.nextInt(text.length() + 1);
            assertDoesNotThrow(() -> {
                WorldEditor editor = desk.editor();
                editor.completions(offset);
                editor.hover(offset);
                editor.definition(offset);
                LoomText.of("a", text).outline();
                LoomText.of("a", text).folds();
                desk.findings().forEach(found -> editor.fixes(found).forEach(fix -> TextEdit.apply(text, fix.edits())));
            }, offset + " in " + text);
        }
    }
}
