package org.loom.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Positions;
import org.loom.diagram.Spot;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;

class PositionsTest {
    private static Positions parse(String text) {
        return Positions.parse(new Source("w.loom.layout", text));
    }

    @Test
    void theFileHasOneSortedLineForEachNode() {
        Positions positions = Positions.NONE.with(DiagramKind.SPATIAL, Map.of("Ferry", new Spot(1, 2)))
                .with(DiagramKind.CAUSAL, Map.of("B", new Spot(-3.4, 4), "A b", new Spot(5, 6)));
        assertEquals("loom-layout 1\n\n[causal]\n`A b` 5 6\nB -3 4\n\n[spatial]\nFerry 1 2\n", positions.text());
    }

    @ParameterizedTest
    @ValueSource(strings = { "Oda", "not", "a`b\\u0041", "two\nlines", "[causal]", "\0nowhere", "ロミオ", "1 2", "" })
    void anyNameComesBack(String name) {
        Positions positions = Positions.NONE.with(DiagramKind.SOCIAL, Map.of(name, new Spot(7, -8)));
        assertEquals(positions, parse(positions.text().replace("\n", "\r\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loom-layout 2                       | :1: these positions are in format 2
            Oda 1 2                             | :1: a file of positions begins with
            loom-layout 1;Oda 1 2               | :2: expected a diagram
            loom-layout 1;[plot]                | :2: expected [causal], [social] or [spatial]
            loom-layout 1;[causal];<<<<<<< HEAD | :3: expected a name and two whole numbers
            """)
    void damageIsNamedWithItsLine(String text, String message) {
        String said = assertThrows(BadInputException.class, () -> parse(text.replace(';', '\n'))).getMessage();
        assertTrue(said.startsWith("w.loom.layout" + message), said);
    }
}
