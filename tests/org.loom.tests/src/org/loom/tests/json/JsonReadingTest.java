package org.loom.tests.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.Origin;
import org.loom.facts.RelationshipFact;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;
import org.loom.json.WorldJson;
import org.loom.model.Axis;

class JsonReadingTest {
    private static String world(String more) {
        return "{\"locations\": {}, \"objects\": {}, \"entities\": {}, \"causal_topology\": [],\n" + more + "}";
    }

    @Test
    void macbethHasNoError() {
        Reading reading = Trips.readJson(Trips.macbeth());
        assertEquals(List.of(), Validation.run(reading, new Subject(reading.facts()), Set.of()));
        assertEquals(List.of(12, 32, 105), List.of(reading.facts().entities().size(), reading.facts().events().size(),
                reading.facts().edges().size()));
    }

    @Test
    void aFactSpansItsObject() {
        Origin origin = Trips.json(Lighthouse.PAPER).locations().get(1).meta().origin();
        assertEquals("{\"name\": \"Reef\", \"description\": \"\"}",
                Lighthouse.PAPER.substring(origin.offset(), origin.offset() + origin.length()));
    }

    @Test
    void theFlatFormFillsInAndTheNestedOneWins() {
        Map<Axis, RelationshipFact.Metric> metrics = Trips.json(world("""
                "events": [], "social_topology": [{"source_entity_id": "A", "target_entity_id": "B", "fear": 0,
                 "affinity": 0.9, "inertia": 0.6, "evidence_strength": " High", "last_updated_fabula": 7,
                 "metrics": {"affinity": {"value": 0.1, "evidence_strength": "implied"}}}]""")).relationships().get(0)
                .metrics();
        assertEquals(List.of("0.1 0.6 weak 7", "0.0 0.6 strong 7"), metrics.values().stream()
                .map(each -> each.value() + " " + each.inertia() + " " + each.evidence() + " " + each.updated())
                .toList());
    }

    @Test
    void aWordProcessorChangesNothing() {
        String clean = world("\"events\": [], \"loom_title\": \"He said “no”, twice\"");
        String typed = clean.replaceAll("\"([^\"]*)\"", "“$1”").replace(": ", ":\u00A0").replace("\n", "\r\n\t");
        assertEquals(Trips.content(Trips.json(clean)), Trips.content(Trips.json(typed)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "events": [],                          | 2:13 | syntax        | no comma before }
            "events": [] "a": 1                    | 2:14 | syntax        | comma or a colon is missing
            "events": [], "a": 0,5                 | 2:21 | syntax        | decimal comma
            "events": [], "a": NaN                 | 2:20 | syntax        | no NaN
            "events": [] // none                   | 2:14 | syntax        | no comments
            'events': []                           | 2:1  | syntax        | double quotes
            "events": [], "a": "C:\\docs"          | 2:23 | syntax        | backslash
            "events": [], "a": "\\u12"             | 2:21 | syntax        | backslash
            "events": [                            | 2:12 | syntax        | does not fit
            "events": [], "a": {                   | 2:22 | syntax        | cut short
            "events": [], "events": []             | 2:15 | duplicate-key | first is on line 2
            "events": {}                           | 2:11 | wrong-type    | must be a list
            "events": [null]                       | 2:12 | wrong-type    | cannot hold null
            "event": []                            | 1:1  | missing-key   | Is "event" a misspelling
            "events": [], "information_topology": 0| 2:39 | old-format    | older format
            "events": [], "loom_branch": "grey"    | 2:30 | wrong-value   | "factual" or "shadow"
            "events": [], "loom_expectations": [{"that": "A and"}] | 2:46 | syntax | ~~
            "events": [], "narrative_style": {"target_word_min": 1.5} | 2:54 | wrong-type | whole number
            """)
    void oneFaultGivesOneErrorAtItsPlace(String more, String place, String code, String words) {
        Reading reading = Trips.readJson(world(more));
        assertFalse(reading.whole());
        assertEquals(1, reading.findings().size(), reading.findings().toString());
        Finding finding = reading.findings().get(0);
        assertEquals("trip.json:" + place + " " + code, finding.origin() + " " + finding.code(), finding.message());
        assertTrue(finding.message().contains(words), finding.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"''|syntax", "Once upon a time|syntax", "[1]|not-a-world", "{}|not-a-world",
        "7|not-a-world", "{\"name\": \"a package\"}|not-a-world", "{} {}|syntax"})
    void otherFilesAreToldApart(String text, String code) {
        assertEquals(List.of(code), Trips.readJson(text).findings().stream().map(Finding::code).toList());
    }

    @Test
    void deepNestingIsRefused() {
        assertEquals("too-deep", Trips.readJson("[".repeat(1_000_000)).findings().get(0).code());
    }

    @Test
    void aMistakeMadeEverywhereIsReportedOnce() {
        String event = "{\"id\": \"E\", \"description\": \"\", \"event_type\": \"choice\", \"syuzhet_index\": 1}";
        List<Finding> findings = Trips.readJson(world("\"events\": " + Collections.nCopies(300, event))).findings();
        assertEquals(List.of("This event has no \"fabula_time\". The same holds in 299 more places."),
                findings.stream().map(Finding::message).toList());
    }

    @Test
    void mutatedTextNeverThrowsAndWhatStillReadsStillConverts() {
        Random random = new Random(1);
        List<String> junk = List.of("", "\"", ",", ":", "{", "}", "[", "]", "null", "1e999", "-", "\\", "\n", "“", "9");
        int whole = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder(round % 2 == 0 ? Lighthouse.PAPER : Lighthouse.LATER);
            int at = random.nextInt(text.length());
            text.replace(at, round % 50 == 0 ? text.length() : at + random.nextInt(4),
                    junk.get(random.nextInt(junk.size())));
            Reading reading = Trips.readJson(text.toString());
            List<Finding> findings = Validation.run(reading, new Subject(reading.facts()), Set.of());
            assertTrue(findings.size() < 15, findings::toString);
            if (findings.stream().noneMatch(Finding::isError) && whole++ < 200) {
                assertEquals(WorldJson.write(reading.facts()),
                        WorldJson.write(Trips.loom(LoomPrinter.print(reading.facts()))));
            }
            assertTrue(reading.whole() || findings.stream().anyMatch(Finding::isError));
        }
        assertTrue(whole > 200, "Too few mutants were still worlds: " + whole);
    }
}
