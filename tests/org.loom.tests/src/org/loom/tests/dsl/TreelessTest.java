package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.dsl.internal.load.Origins;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.Node;

/** The parser must make the same of a text whether or not it builds a parse tree. */
class TreelessTest {

    private static final int ROUNDS = Integer.getInteger("loom.mutations", 600);
    private static final int LONGEST = 1500;

    @Test
    void everySampleReadsAlike() {
        Samples.all().forEach(sample -> assertAlike(sample.text()));
    }

    @Test
    void spoiltTextsReadAlike() {
        Random random = new Random(5);
        List<Source> samples = Samples.all();
        for (int round = 0; round < ROUNDS; round++) {
            String text = samples.get(random.nextInt(samples.size())).text();
            int from = text.length() < LONGEST ? 0 : text.lastIndexOf("\n\n", random.nextInt(text.length())) + 1;
            int to = text.indexOf("\n\n", from + LONGEST);
            text = text.substring(from, to < 0 ? text.length() : to);
            for (int slips = 1 + random.nextInt(2); slips > 0 && !text.isEmpty(); slips--) {
                text = Samples.spoilt(text, random);
            }
            assertAlike(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "// only a comment", "keep {\"a\": 1} entity A keep {\"b\": 2} entity B",
        "keep {\"a\": 01} entity A", "entity A { at X at Y } entity B choice C time 1.5 time 2 entity D",
        "choice A { when B when C } choice B time 99999999999999999999 {", "world trait W { magnitude 1 magnitude 0 }",
        "entity A { trait a 1e999 inertia 1 inertia 2 }\nentity ) B\npath A -> B locked locked",
        "expect (not (A or B) and C) or D.e > 1 /* c */ at F", "entity A { waive dead - actor \"why\" }" })
    void repeatsAndValuesAreExplainedAlike(String text) {
        assertAlike(text);
    }

    private static void assertAlike(String text) {
        Source source = new Source("test.loom", text);
        ParsedFile expected = Parsing.world(source);
        ParsedFile actual = Parsing.treeless(source);
        assertEquals(expected.findings(), actual.findings(), text);
        assertEquals(expected.whole(), actual.whole(), text);
        assertEquals(features(expected.world()), features(actual.world()), text);
        assertEquals(contents(expected), contents(actual), text);
    }

    private static List<String> contents(ParsedFile file) {
        List<String> lines = new ArrayList<>();
        file.world().eAllContents().forEachRemaining(object -> {
            Origin origin = Origins.of(file.source(), object);
            lines.add(object.eContainingFeature().getName() + " " + object.eClass().getName() + " " + origin.offset()
                    + "+" + origin.length() + " " + features(object));
        });
        return lines;
    }

    private static List<String> features(EObject object) {
        return object.eClass().getEAllStructuralFeatures().stream().filter(object::eIsSet)
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .map(feature -> feature.getName() + "=" + shown(object.eGet(feature))).toList();
    }

    private static String shown(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(TreelessTest::shown).toList().toString();
        }
        return value instanceof Node node ? node.eClass().getName() + " " + node.getName() : String.valueOf(value);
    }
}
