package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;

class FormatterTest {

    @Test
    void theTollHouseIsAlreadyInShape() {
        assertEquals(Samples.TOLL_HOUSE, format(Samples.TOLL_HOUSE));
    }

    @Test
    void spacesAndIndentsAreMendedAndLinesAndCommentsKept() {
        assertEquals("""
                // Cast
                entity Oda "A  b" { at Hall  trait x 0.5 }  entity B {}

                path A <-> B #2
                choice E {   // why
                    by A, B  on /* whom */ C
                    when not (A or B.x < -0.5)
                        and C
                    // last
                    waive dead-actor "so"  keep {"a": [1, {}]}
                }
                """, format("""

                  // Cast
                entity   Oda\t"A  b"{at Hall trait x 0.5}entity B{ }\s



                   path A< ->B # 2
                choice E{   // why
                by A ,B on/* whom */C
                         when not( A or B . x<-0.5 )
                and C
                // last
                waive dead - actor"so" keep{ "a" :[ 1,{ } ] }
                      }"""));
    }

    @Test
    void lineEndsAreKept() {
        assertEquals("entity A {\r\n    dead // x\r\n}\r\n", format("entity A {\r\ndead // x\r\n}"));
        assertEquals("", format(" \n"));
    }

    @Test
    void aTextWithAnErrorIsRefused() {
        assertEquals("test.loom:2:1: \"entiy\" has no meaning here. Did you mean \"entity\"? The file was not "
                + "formatted.", assertThrows(BadInputException.class, () -> format("\nentiy A")).getMessage());
    }

    @ParameterizedTest
    @MethodSource("org.loom.tests.dsl.Samples#all")
    void formattingChangesNoMeaningAndSettlesAtOnce(Source sample) {
        Random random = new Random(1);
        List<String> gaps = List.of(" ", "\t ", "\n", "\r\n\r\n\r\n", " /* c */ ", " // c\n");
        String ragged = Lexeme.all(sample.text()).stream().map(token -> token.kind() == Lexeme.Kind.SPACE
                ? token.text() + gaps.get(random.nextInt(gaps.size())) : token.text()).collect(Collectors.joining());
        for (String text : List.of(sample.text(), ragged)) {
            String formatted = format(text);
            assertEquals(formatted, format(formatted));
            assertEquals(tokens(text), tokens(formatted));
            assertEquals(Samples.meaning(LoomFiles.read(sample.file(), sample.text()).facts()),
                    Samples.meaning(LoomFiles.read(sample.file(), formatted).facts()));
        }
    }

    private static List<String> tokens(String text) {
        return Lexeme.all(text).stream().filter(token -> token.kind() != Lexeme.Kind.SPACE).map(Lexeme::text).toList();
    }

    private static String format(String text) {
        return LoomFiles.format("test.loom", text);
    }
}
