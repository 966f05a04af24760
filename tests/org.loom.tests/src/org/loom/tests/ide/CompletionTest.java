package org.loom.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.Completion;
import org.loom.dsl.ide.Span;

class CompletionTest {

    private static final String CAST = """
            location Hall  entity Oda { trait guilt 0.1 }  entity `Jean Luc`  object Key { property state "new" }
            world trait Tax  outcome OdaFalls
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            choice E { by | }                   ; Oda `Jean Luc` Key nobody
            choice E { by Oda, j| }             ; `Jean Luc`
            choice E { at |                     ; Hall
            choice E { because | }              ; Tax OdaFalls E
            choice E { because fall| }          ; OdaFalls
            choice E { then Oda.| }             ; guilt affinity fear power
            choice E { then Key.| }             ; state
            choice E { then Oda is | }          ; healthy injured ill dead unconscious at
            choice E { because Tax f| }         ; force from false
            choice E { becuase Tax\\n  nee| }   ; needs
            choice E { by Oda\\nentity B { trait | } ; guilt
            expect Oda.guilt > 0.5 a|           ; and at
            poss|                               ; possible
            choice E { says "b|" }              ; ''
            // ent|                             ; ''
            """)
    void offersWhatFits(String text, String expected) {
        Desk desk = new Desk(folder, CAST + text.replace("\\n", "\n"));
        assertEquals(expected, desk.editor().completions(desk.caret()).stream()
                .filter(offer -> offer.kind() != Completion.Kind.TEMPLATE).map(Completion::text)
                .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"|", "entity A { | }", "location A { | }", "choice A { | }"})
    void everyTemplateIsSoundText(String text) {
        Desk desk = new Desk(folder, text);
        List<Completion> templates = desk.editor().completions(desk.caret()).stream()
                .filter(offer -> offer.kind() == Completion.Kind.TEMPLATE).toList();
        assertFalse(templates.isEmpty());
        for (Completion template : templates) {
            String filled = text.replace("|", template.text().replace("${cursor}", "")
                    .replaceAll("\\$\\{([^}]*)}", "$1")) + "\n";
            assertEquals(filled, LoomFiles.format("a", filled));
        }
    }

    @Test
    void offersTheFilesThatAreNotYetIncluded() throws IOException {
        Files.createDirectory(folder.resolve("acts"));
        Files.writeString(folder.resolve("acts/one.loom"), "");
        Files.writeString(folder.resolve("acts/two.loom"), "");
        Desk desk = new Desk(folder, "include \"acts/one.loom\"\ninclude \"acts/|\"");
        assertEquals(List.of(new Completion("acts/two.loom", "", Completion.Kind.FILE, new Span(33, 5),
                "acts/two.loom")), desk.editor().completions(desk.caret()));
    }
}
