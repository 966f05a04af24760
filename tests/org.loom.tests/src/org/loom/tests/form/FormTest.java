package org.loom.tests.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.dsl.LoomFiles;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Severity;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;

class FormTest {
    private static final String SETTING = """
            location Hall { ambient danger 0.2 }
            entity Oda { at Hall  trait trust 0.5 }
            entity Bram
            object Key
            world trait Tax
            choice First time 10
            """;

    private static List<Finding> check(String text) {
        Reading reading = LoomFiles.read("form.loom", SETTING + text);
        return Validation.run(reading, new Subject(reading.facts()), Set.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            choice A { by Odda }                       | 15 ERROR unknown-reference | Did you mean Oda?
            choice A { at Hal }                        | 15 ERROR unknown-reference | no location called Hal
            missing Ghost  choice A { by Ghost }       | 30 ERROR unknown-reference | Ghost
            missing Ghost  object Cup { owner Ghost }  | 35 WARNING unknown-reference | Ghost
            choice A { by Hall }                       | 15 ERROR wrong-kind        | Hall is a location
            choice A { when Oda }                      | 17 ERROR wrong-kind        | only an event
            object Oda                                 | 8 ERROR duplicate-id       | a character, on line 2
            entity ENT_Oda                             | 8 ERROR duplicate-id       | both be ENT_Oda
            choice A told 1                            | 8 WARNING duplicate-telling | both told at 1
            entity A { trait pride 1.5 }               | 24 ERROR out-of-range      | from 0 to 1, but is 1.5
            entity A { toward Oda fear -0.5 }          | 28 ERROR out-of-range      | Fear
            entity A { toward Oda fear finally -0.5 }  | 36 WARNING out-of-range    | Fear
            choice A { because First force 11 }        | 32 ERROR out-of-range      | 0 to 10
            choice A { pushes Oda.trust 1.5 }          | 29 WARNING out-of-range    | -1 to 1
            whatif W { do Oda.trust = 2 }              | 27 ERROR out-of-range      | trust
            style { words 100 to 50 }                  | 22 ERROR out-of-range      | at least 100
            choice A { because Key }                   | 12 ERROR wrong-modality    | Use 'needs'
            choice A { needs First }                   | 12 ERROR wrong-modality    | Use 'because'
            choice A { shifts Oda.fear 0.1 }           | 12 ERROR wrong-modality    | toward whom
            choice A { shifts Oda.awe toward Bram }    | 23 WARNING unknown-axis    | moves nothing
            choice A time 5 { because First }          | 27 ERROR effect-before-cause | before its cause First
            choice A time 5 { when not First }         | 28 ERROR effect-before-cause | at time 10
            choice A { because First delay 5 }         | 20 WARNING effect-before-cause | delay of 5
            choice A { because A }                     | 20 ERROR causal-cycle      | itself
            choice A time 10 { when First } link A causes First | 25 ERROR causal-cycle | A -> First -> A
            channel C { between Oda, Bram since 5 until 2 } | 45 ERROR ends-before-start | before it opens
            choice A { when Oda.trsut > 0.1 }          | 21 ERROR unknown-trait     | Did you mean trust?
            choice A { when Oda knows First }          | 21 ERROR misplaced-term    | only in an expectation
            whatif W { do mystery > 0.1 }              | 15 ERROR misplaced-term    | mystery
            """)
    void eachFaultIsFoundOnceAtItsWord(String line, String expected, String words) {
        List<Finding> findings = check(line);
        assertEquals(List.of(expected), findings.stream()
                .map(each -> each.origin().column() + " " + each.severity() + " " + each.code()).toList(),
                findings.toString());
        assertTrue(findings.get(0).message().contains(words), findings.get(0).message());
    }

    @Test
    void whatTheLaterRulesAllowIsSound() {
        assertEquals(List.of(), check("""
                link Tax causes Oda  link Tax pushes Oda.trust 0.1  link Tax enables First  link Hall sways Oda
                choice A { by Key  on Hall  when Hall.danger < 0.5 and Tax > 0.1 }
                expect Oda knows A and mystery < 1
                """));
    }

    @Test
    void aMisspeltDeclarationGivesFewErrors() {
        List<Finding> findings = check("entity Ilsa\n" + IntStream.range(0, 200)
                .mapToObj(i -> "choice E" + i + " { by Ilse }\n").collect(Collectors.joining()));
        assertEquals(3, findings.size());
        assertTrue(findings.get(0).message().endsWith("Did you mean Ilsa? The name is used like this in 200 places."));
    }

    @Test
    void aCycleOfTenThousandEventsIsOneShortError() {
        int size = 10_000;
        List<Finding> findings = check(IntStream.range(0, size)
                .mapToObj(i -> "choice E" + i + " time 1 { because E" + (i + 1) % size + " }\n")
                .collect(Collectors.joining()));
        assertEquals(List.of("causal-cycle"), findings.stream().map(Finding::code).toList());
        assertEquals(size, findings.get(0).nodes().size());
        assertTrue(findings.get(0).message().contains("(9988 more)"), findings.get(0).message());
    }

    @Test
    void aWaiverSilencesItsWarningButNoError() {
        assertEquals(List.of(), check("choice A { because First delay 5  waive effect-before-cause \"Slow post.\" }"));
        assertEquals(1, check("choice A { because First delay 5  waive effect-before-cause for Oda \"No.\" }").size());
        assertEquals(1, check("choice A time 5 { because First  waive effect-before-cause \"Fate.\" }").size());
    }

    @Test
    void anIdleWaiverIsNotedOnlyIfItsCheckHadTheChanceToRun() {
        String text = "choice A { waive dead-actor \"A ghost.\" }";
        Reading reading = LoomFiles.read("form.loom", text);
        assertEquals(List.of(Severity.INFO),
                Validation.run(reading, new Subject(reading.facts()), EnumSet.allOf(Check.Stage.class)).stream()
                        .filter(finding -> "unused-waiver".equals(finding.code())).map(Finding::severity).toList());
        assertEquals(List.of(), check(text));
    }
}
