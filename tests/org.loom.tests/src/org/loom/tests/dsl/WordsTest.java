package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.Vocabulary;
import org.loom.facts.BadInputException;
import org.loom.facts.EntityFact;
import org.loom.facts.Facts;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.Names;

class WordsTest {

    private static final String USES = """
            entity @ { trait @ 0.5  always @  toward @ fear 0.1  believes @ "x" }
            choice E {
                by @, @
                on @
                needs @
                when @.@ > 0.2 and not @ is dead or @ has @ or @ or @ = false
                then @.@ = 0.1
                then @ dead
                waive @ for @ "why"
            }
            whatif @ { do @  expect @ knows @ at @ }
            """;

    @Test
    void everyKeywordServesAsAName() {
        List<String> reserved = new ArrayList<>();
        for (String keyword : Vocabulary.KEYWORDS) {
            Facts facts = Samples.read(USES.replace("@", Names.quoted(keyword))).facts();
            assertEquals(List.of(keyword, keyword), facts.events().get(0).actors(), keyword);
            assertEquals(5, facts.events().get(0).when().terms().size(), keyword);
            assertEquals(0.1, facts.entities().get(0).timeline().get(0).entity().traits().get(keyword).value());
            assertEquals(keyword, facts.whatIfs().get(0).expectations().get(0).anchor());
            if (!Names.isPlain(keyword)) {
                reserved.add(keyword);
            }
        }
        assertEquals(List.of("false", "nobody", "not", "nowhere", "reader", "true"), reserved);
    }

    @Test
    void anyNameAndAnyTextReadBackAsTheyWereWritten() {
        Random random = new Random(7);
        String alphabet = "aZ9_ .\\\"`\u201C\u201D\n\r\t\u0000\u00A0\u00E9\u4E2D\uFFFF\uFEFF\uD83D\uDE00u/*";
        for (int i = 0; i < 500; i++) {
            String word = random.ints(random.nextInt(7), 0, alphabet.length())
                    .mapToObj(at -> String.valueOf(alphabet.charAt(at))).collect(Collectors.joining());
            Facts facts = Samples.facts("entity " + Names.quoted(word) + " " + Names.string(word) + " { at "
                    + Names.quoted(word) + " }");
            EntityFact entity = facts.entities().get(0);
            assertEquals(List.of(word, word, word), List.of(entity.id(), entity.label(), entity.location()));
        }
    }

    @Test
    void aWordProcessorsQuotesAndSpacesAreUnderstood() {
        EntityFact entity = Samples.facts("\uFEFFentity\u00A0\u041E\u0434\u0430\t\u201CThe \"clerk\"\u201D\r\n")
                .entities().get(0);
        assertEquals("\u041E\u0434\u0430", entity.id());
        assertEquals("The \"clerk\"", entity.label());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A and not (B or C) or true", "`x y`.fear toward C < -0.5", "reader knows D", "to is dead",
        "A is alive and A is at B and A has C", "A believes B \"so\"", "Tube is severed", "Lie is false", "Tax >= 1",
        "fear.magnitude != 0.5", "fear > 0.5", "score pace = 0.25", "(A or B) and (C or not not D)"})
    void aConditionReadsBackAsItIsPrinted(String text) {
        Formula formula = LoomFiles.formula(text);
        assertEquals(formula, LoomFiles.formula(FormulaText.of(formula)));
        assertEquals(text.replaceAll("[()]", ""), FormulaText.of(formula).replaceAll("[()]", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "A and", "A B", "(A", "A }", "`A", "A.x > 1,5", "A.x toward B > 1"})
    void whatIsNoConditionIsRefused(String text) {
        assertThrows(BadInputException.class, () -> LoomFiles.formula(text));
    }
}
