package org.loom.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.loom.facts.check.Contributions;

class ContributionsTest {

    @Test
    void findsComponentsInTheOrderOfTheirClassNames() {
        assertEquals(List.of("Hail", "When shall we three meet again?"),
                Contributions.of(Greeting.class).stream().map(Greeting::words).toList());
    }

    @Test
    void makesEachComponentOnce() {
        assertSame(Contributions.of(Greeting.class).get(0), Contributions.of(Greeting.class).get(0));
    }

    @Test
    void findsNothingForAnInterfaceThatNobodyProvides() {
        assertEquals(List.of(), Contributions.of(Readable.class));
    }
}
