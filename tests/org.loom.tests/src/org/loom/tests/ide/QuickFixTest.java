package org.loom.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.dsl.ide.QuickFix;
import org.loom.dsl.ide.WorldEditor;
import org.loom.facts.check.Finding;

class QuickFixTest {

    @TempDir
    Path folder;

    /** In a row, a slash stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            entiy A                             ; Change to entity            ; entity A
            entity A { trait x 0,5 }            ; Change the comma to a point ; entity A { trait x 0.5 }
            entity A { trait x = 0.5 }          ; Remove =                    ; entity A { trait x 0.5 }
            entity A { dead/entity B            ; Add the closing brace       ; entity A { dead }/entity B
            entity A {/    dead/entity B        ; Add the closing brace       ; entity A {/    dead/}/entity B
            entity Oda/choice E { by Odda }     ; Change to Oda               ; entity Oda/choice E { by Oda }
            entity A/choice E { by Bram } ; Declare the character Bram  ; entity A/entity Bram/choice E { by Bram }
            entity A { at Hall }                ; Declare the location Hall   ; location Hall/entity A { at Hall }
            choice A/choice E { because R }    ; Declare the event R         ; choice A/outcome R/choice E { because R }
            entity A {/    waive x "y"/}        ; Remove the waiver           ; entity A {/}
            """)
    void aFixMendsItsFinding(String broken, String label, String mended) {
        assertEquals(mended.replace('/', '\n'), fixed(new Desk(folder, broken.replace('/', '\n')), label));
    }

    @Test
    void eachCauseGetsItsOwnBecause() {
        assertEquals("choice A  choice B  choice C { because A  because B }", fixed(
                new Desk(folder, "choice A  choice B  choice C { because A, B }"), "Give this cause its own because"));
    }

    @Test
    void aMisspeltTraitIsRespelt() {
        String text = "entity A { trait guilt 0.1 }  choice E { then A.gilt += 0.1 }";
        assertEquals(text.replace("gilt", "guilt"), fixed(new Desk(folder, text), "Change to guilt"));
    }

    @Test
    void aMisspeltIncludeIsRespelt() throws IOException {
        Files.createDirectory(folder.resolve("acts"));
        Files.writeString(folder.resolve("acts/first.loom"), "");
        assertEquals("include \"acts/first.loom\"",
                fixed(new Desk(folder, "include \"acts/frist\""), "Change to \"acts/first.loom\""));
    }

    @Test
    void aWaiverGoesAfterTheLastCommentOfItsLine() {
        String start = "entity Duncan { dead }\r\nchoice Walks {\r\n    by Duncan // a ghost";
        assertEquals(start + "\r\n    waive dead-actor for Duncan \"This is intended.\"\r\n}",
                fixed(new Desk(folder, start + "\r\n}"), "Waive dead-actor in Walks"));
    }

    @Test
    void aFindingAboutAnOlderTextHasNoFixes() {
        Finding stale = new Desk(folder, "entiy A").findings().get(0);
        assertEquals(List.of(), new Desk(folder, "\nentiy A").editor().fixes(stale));
    }

    private static String fixed(Desk desk, String label) {
        WorldEditor editor = desk.editor();
        List<Finding> findings = desk.findings();
        Map<QuickFix, String> fixes = new LinkedHashMap<>();
        findings.forEach(found -> editor.fixes(found).forEach(fix -> fixes.put(fix, found.code())));
        QuickFix chosen = fixes.keySet().stream().filter(fix -> fix.label().equals(label)).findFirst()
                .orElseThrow(() -> new AssertionError(findings + " has only " + fixes.keySet()));
        desk.apply(chosen.edits());
        assertEquals(List.of(), desk.findings().stream()
                .filter(found -> found.isError() || found.code().equals(fixes.get(chosen))).toList());
        return desk.text("root.loom");
    }
}
