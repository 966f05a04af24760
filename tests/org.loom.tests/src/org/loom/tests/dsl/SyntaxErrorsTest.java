package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.Formula;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;

class SyntaxErrorsTest {

    /** Each row spoils the Toll House in one place. A backslash and an n stand for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            entity Oda            | entiy Oda            | 8:1   | Did you mean "entity"?
            entity Oda            | character Oda        | 8:1   | Did you mean "entity"?
            entity Oda            | entity Lady Oda      | 8:13  | A name is one word. Write LadyOda
            entity Oda            | entity Jean-Oda      | 8:12  | `Jean-Oda`
            entity Oda            | entity reader        | 8:8   | only between backticks
            entity Oda            | entity               | 8:8   | "entity" must be followed by a name
            trait trust           | trat trust           | 10:5  | Did you mean "trait"?
            trust 0.8             | trust 0,8            | 10:18 | decimal point, not a comma: write 0.8
            trust 0.8             | trust .8             | 10:17 | write 0.8
            trust 0.8             | trust 80%            | 10:19 | no percent sign
            trust 0.8             | trust high           | 10:17 | must be followed by a number, not by "high"
            trust 0.8             | trust 1e999          | 10:17 | too large
            inertia 0.4           | inertia 0.4;         | 10:32 | No ";" is needed here
            affinity 0.4\\n}      | affinity 0.4         | 8:30  | never closed. Add a } before line 13
            affinity 0.4          | affinity \u20130.4        | 12:26 | not a minus sign
            clerk" {              | clerk {              | 8:12  | lacks its closing quote
            clerk" {              | clerk"               | 9:5   | A { is missing before "at"
            ferryman" {           | ferryman {           | 14:13 | lacks its closing quote
            strong }              | strong } }           | 14:73 | This } closes nothing
            "Oda, toll clerk"     | 'Oda'                | 8:12  | between double quotes
            because SaltHidden    | because Salt, Tax    | 23:17 | write because Salt  because Tax
            because SaltHidden    | because `Salt        | 23:13 | closing backtick
            time 20               | tiem 20              | 20:50 | Did you mean "time"?
            time 20               | time 20.5            | 20:55 | A whole number is needed
            time 20               | time 20,000          | 20:57 | no comma in it
            tonight."             | tonight.\\n Truly."  | 22:10 | must end on the line where it begins
            by Oda\\n             | by\\n                | 31:5  | "by" must be followed by "nobody" or the name
            by Oda  needs         | by Oda Bram  needs   | 27:12 | divided by commas
            by Oda  needs         | by Oda,  needs       | 27:14 | must be followed by the name of a character
            BramLies and          | BramLies &&          | 28:19 | Write "and"
            BramLies and          | (BramLies and        | 28:36 | a closing bracket
            Oda.trust > 0.5       | ~~                   | 28:19 | must be followed by a condition
            { by Bram }           | by Bram              | 40:49 | belongs between the braces
            // Tests              | ~# Tests~            | 42:1  | A comment begins with //
            hover. */             | hover.               | 7:1   | comment is never closed
            <-> Ferry             | - Ferry              | 5:16  | "->" or "<->"
            at OdaSigns           | choice X { by Oda    | 44:31 | before the end of the file
            at OdaSigns           | world "Again"        | 44:28 | title stands once
            """)
    void oneSlipIsOneError(String good, String bad, String place, String words) {
        String text = Samples.TOLL_HOUSE.replaceFirst(Pattern.quote(good.replace("\\n", "\n")),
                Matcher.quoteReplacement(bad.replace("\\n", "\n")));
        Reading reading = Samples.read(text);
        List<Finding> findings = Validation.run(reading, new Subject(reading.facts()), Set.of());
        assertEquals(1, findings.size(), findings.toString());
        assertEquals("syntax", findings.get(0).code());
        assertEquals("test.loom:" + place, findings.get(0).origin().toString(), findings.toString());
        assertTrue(findings.get(0).message().contains(words), findings.toString());
        assertFalse(reading.whole());
    }

    @Test
    void separateSlipsAreAllFoundAndTheRestIsRead() {
        Reading reading = Samples.read(Samples.TOLL_HOUSE.replace("trait guilt", "trate guilt")
                .replace("inspector\"", "inspector").replace("force 9", "force 9,5"));
        assertEquals(List.of(11, 15, 37), reading.findings().stream().map(found -> found.origin().line()).toList());
        assertEquals(12, reading.facts().nodes().size());
        assertEquals(Set.of("trust"), reading.facts().entities().get(0).traits().keySet());
    }

    @Test
    void proseGivesFewErrors() {
        assertEquals(1, Samples.read("It was a dark night, and nobody came.\n".repeat(500)).findings().size());
        assertEquals(50, Samples.read("entity A\nfoo 1\n".repeat(500)).findings().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "not ", "not ("})
    void aDeepConditionIsRefused(String opening) {
        String deep = opening.repeat(100_000) + "A";
        assertTrue(Samples.fault("choice A { when " + deep + " }").message().contains("at most 64 deep"));
        assertTrue(assertThrows(BadInputException.class, () -> LoomFiles.formula(deep)).getMessage()
                .contains("at most 64 deep"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{\"a\":", "[{},"})
    void deepJsonIsRefused(String opening) {
        assertTrue(Samples.read("keep {\"a\":" + opening.repeat(100_000)).findings().get(0).message()
                .contains("at most 200 deep"));
    }

    @Test
    void theLimitsOnNestingCanBeReached() {
        assertEquals(new Formula.Occurs("A"), LoomFiles.formula("(".repeat(64) + "A" + ")".repeat(64)));
        assertEquals(5000, LoomFiles.formula("(not A) or ".repeat(4999) + "B").operands().size());
        String json = "{\"a\":" + "[".repeat(200) + "]".repeat(200) + "}";
        assertEquals(json, Samples.facts("keep " + json).extra());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            choice E { at H  at H }                           | duplicate-clause | "at" is given twice
            choice E time 1 { time 2 }                        | duplicate-clause | "time" is given twice: first as 1
            choice E { when true  when false }                | duplicate-clause | only one "when"
            choice E { by nobody  by A }                      | duplicate-clause | both by nobody and by A
            choice E { because E weak strong }                | duplicate-clause | evidence is given twice
            entity B { dead ill }                             | duplicate-clause | status is given twice
            entity B { trait x 0.1  trait x 0.2 }             | duplicate-clause | trait x is given twice
            entity B { toward A fear 0.1  toward A fear 0.2 } | duplicate-clause | axis fear is given twice
            location L { ambient x 0.1  ambient x 0.2 }       | duplicate-clause | ambient x is given twice
            world trait W { magnitude 0.1  magnitude 0.2 }    | duplicate-clause | is given twice
            style {} style {}                                 | duplicate-clause | already has a style
            choice E { then A dead  then A ill }              | duplicate-clause | changes the status of A twice
            choice E { then H is dead }                       | misplaced-clause | H is a location, and only a character
            choice E { then A = 0.5 }                         | misplaced-clause | name a trait after a dot
            choice E { then A.guilt = "high" }                | misplaced-clause | only an object has properties
            choice E { then A has H }                         | misplaced-clause | only an object can change hands
            choice E { then A.faer toward A = 0.5 }           | misplaced-clause | Did you mean fear?
            expect A.trust toward A > 0.5                     | misplaced-clause | Only affinity, fear and power
            change A time 1 { owner A }                       | misplaced-clause | only an object has an owner
            change A { dead }                                 | misplaced-clause | must say when it happens
            change Aa time 1 { dead }                         | unknown-reference | Did you mean A?
            choice E { then A.gilt += 0.1 }                   | unknown-trait    | Did you mean guilt?
            entity B { toward A fear finally 1 }  choice E { then B.fear toward A = 0 } | misplaced-clause | ends at 1
            choice E { then A.guilt += 5 }                    | out-of-range     | at most 1
            """)
    void whatOnlyTheTextShowsIsReported(String text, String code, String words) {
        Finding fault = Samples.fault("location H  entity A { trait guilt 0.1 }\n" + text);
        assertEquals(code, fault.code());
        assertEquals(2, fault.origin().line());
        assertTrue(fault.message().contains(words), fault.message());
    }
}
