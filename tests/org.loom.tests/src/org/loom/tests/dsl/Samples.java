package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.loom.dsl.LoomFiles;
import org.loom.facts.Facts;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;

/** Texts and shorthands that the tests of the language share. */
public final class Samples {

    /** A small world that uses most of the everyday language. */
    public static final String TOLL_HOUSE = """
            world "The Toll House"

            location TollHouse "One room above the river stairs"
            location Ferry "A flat boat with a false floor" { ambient concealment 0.8 }
            path TollHouse <-> Ferry

            /** Shown on hover. */
            entity Oda "Oda, toll clerk" {
                at TollHouse
                trait trust 0.8 inertia 0.4
                trait guilt 0.1 inertia 0.2
                toward Bram affinity 0.4
            }
            entity Bram "Bram, ferryman" { at Ferry  trait desperation 0.7 strong }
            entity Ilse "Ilse, inspector" { at Ferry }
            object Ledger "Toll ledger" { at TollHouse  affords certify }
            channel Tube "Speaking tube" { between Bram, Oda, Ilse intelligibility 0.2 }

            // Events stand in the order they are told; `time` is when they happen.
            utterance BramLies "Bram declares an empty boat" time 20 {
                from Bram to Oda via Tube
                says "Nothing aboard tonight." false
                because SaltHidden force 7 psychological
                then Oda believes Ferry "The ferry is empty" confidence 0.9
            }
            choice OdaSigns "Oda signs without looking" time 30 {
                by Oda  needs Ledger
                when BramLies and Oda.trust > 0.5
            }
            possible choice OdaInspects "Oda goes down to look" time 31 {
                by Oda
                when not OdaSigns
                then Oda at Ferry
            }
            outcome SaltFound "Ilse lifts the floor" time 40 {
                by Ilse  on Oda  at Ferry
                because SaltHidden force 9 physical
                then Oda.guilt = 0.7 force 8 psychological
            }
            choice SaltHidden "Bram stows the salt" time 10 { by Bram }

            // Tests for the story: the builder runs them on every save.
            whatif WaryClerk { do Oda.trust = 0.2  expect not OdaSigns  expect OdaInspects }
            expect mystery > 0.3 at OdaSigns
            """;

    private Samples() {
    }

    public static Reading read(String text) {
        return LoomFiles.read("test.loom", text);
    }

    /** The facts of a text in which the reader finds nothing wrong. */
    public static Facts facts(String text) {
        Reading reading = read(text);
        assertEquals(List.of(), reading.findings());
        assertTrue(reading.whole());
        return reading.facts();
    }

    /** The one thing that the reader finds wrong. */
    public static Finding fault(String text) {
        List<Finding> findings = read(text).findings();
        assertEquals(1, findings.size(), findings.toString());
        return findings.get(0);
    }

    public static String text(Origin origin) {
        return origin.source().text().substring(origin.offset(), origin.offset() + origin.length());
    }
}
