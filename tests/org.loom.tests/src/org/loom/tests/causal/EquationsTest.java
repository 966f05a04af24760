package org.loom.tests.causal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.causal.Block;
import org.loom.causal.EventChange;
import org.loom.causal.Shadow;

/** When an event falls, and when a possible one rises. */
class EquationsTest {
    private static final String CAST = """
            location Yard  location Hall  location Vault  object Door  object Lamp { at Hall }
            path Yard <-> Hall  path Hall <-> Vault locked behind Door
            entity Ann { at Yard  trait nerve 0.8 }  entity Bob { at Hall }
            object Key { owner Ann  affords unlock "Door" }
            channel Wire { between Ann, Bob  until 50 }
            world trait Law { magnitude 0.8 }
            outcome A time 1  outcome B time 2
            """;

    @ParameterizedTest(name = "{0} under {1}")
    @CsvSource(delimiter = '|', textBlock = """
            because A  because B                        | A=false              | NECESSARY_CAUSE   | A
            because A sufficient  because B sufficient  | A=false              |                   |
            because A sufficient  because B sufficient  | A=false;B=false      | SUFFICIENT_CAUSES | B
            because A sufficient  because Law sufficient| A=false              | SUFFICIENT_CAUSES | A
            because A contributory                      | A=false              |                   |
            because Law                                 | Law=0.09             | NECESSARY_CAUSE   | Law
            because Law                                 | Law=0.1              |                   |
            needs Law                                   | Law=0                | AFFORDANCE        | Law
            because A  when B                           | A=false              |                   |
            when A or Ann.nerve > 0.5                   | A=false              |                   |
            when A and Ann.nerve > 0.5                  | Ann.nerve=0.5        | CONDITION         | Ann
            by Ann, Bob                                 | Bob.status=dead      | ACTOR             | Bob
            by Ann                                      | Ann.status=unconscious | ACTOR           | Ann
            by Ann                                      | Ann.status=injured   |                   |
            needs Bob                                   | Bob.status=dead      | AFFORDANCE        | Bob
            needs Bob                                   | Bob.status=unconscious |                 |
            from Ann via Wire                           | Wire=severed         | CHANNEL           | Wire
            from Ann via Wire time 50                   | Wire=severed         |                   |
            by Ann at Vault                             | Key.owner=Bob        | PLACE             | Key
            by Bob at Vault                             | Bob.location=Yard    |                   |
            by Ann at Hall  needs Lamp                  | Lamp.location=Yard   | AFFORDANCE        | Lamp
            by Ann at Hall  needs Lamp                  | Lamp.owner=Bob       |                   |
            by Ann at Hall  needs Lamp                  | Lamp.owner=Ann       |                   |
            by Ann  needs Lamp                          | Lamp.location=Vault  |                   |
            because A                                   | A=false;X=true       |                   |
            """)
    void aCanonEventFallsOnlyOverWhatHeldItUp(String clauses, String keys, EventChange.Reason reason, String cause) {
        Shadow shadow = WhatIfs.of(CAST + "outcome X { " + clauses + " }", keys.split(";"));

        assertEquals(reason == null, shadow.occurs("X"));
        if (reason != null) {
            assertEquals(reason, shadow.chain("X").get(0).reason());
            assertEquals(cause, shadow.chain("X").get(0).cause());
        }
    }

    @Test
    void preventingOneEventEnablesAnother() {
        Shadow shadow = WhatIfs.of(CAST + "outcome C { because A } possible outcome X { when not C }", "A=false");

        assertEquals(List.of("A", "C"), shadow.prevented());
        assertEquals(List.of("X"), shadow.enabled());
        assertEquals(List.of("X", "C", "A"), shadow.chain("X").stream().map(EventChange::event).toList());
    }

    @Test
    void anEnabledEventMustMeetEveryNeedUnlessItIsForced() {
        String world = CAST + "possible outcome X { by Bob at Vault  when not A }";

        Block block = WhatIfs.of(world, "A=false").trace().blocked().get(0);
        assertEquals(Block.Reason.SPATIAL, block.reason());
        assertEquals("Bob cannot reach Vault from Hall: the way between Hall and Vault is locked (Door)",
                block.because());
        assertEquals(List.of("X"), WhatIfs.of(world, "A=false", "Key.owner=Bob").enabled());
        assertEquals(List.of("X"), WhatIfs.of(world, "X=true").enabled());
    }

    @Test
    void aChangeOfStateLeadsBackToTheEventThatMadeIt() {
        Shadow shadow = WhatIfs.of(CAST + """
                outcome Scare { then Ann.nerve = 0.2 }
                choice Flees { when Ann.nerve < 0.3 }""", "Scare=false");

        assertEquals(new EventChange("Flees", false, EventChange.Reason.CONDITION, "Scare",
                "Ann's nerve is 0.8, not below 0.3"), shadow.chain("Flees").get(0));
    }

    @Test
    void eventsOfOneTimeGoCauseFirstWhateverTheTelling() {
        assertEquals(List.of("Y", "X"),
                WhatIfs.of("outcome X time 5 { because Y } outcome Y time 5", "Y=false").prevented());
    }

    @Test
    void aChainOfTenThousandEventsFallsWhole() {
        String chain = IntStream.range(1, 10_000).mapToObj(n -> "outcome E" + n + " { because E" + (n - 1) + " }\n")
                .collect(Collectors.joining("", "outcome E0\n", ""));

        assertEquals(10_000, WhatIfs.of(chain, "E0=false").chain("E9999").size());
    }
}
