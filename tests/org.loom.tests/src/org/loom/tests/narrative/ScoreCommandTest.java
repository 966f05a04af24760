package org.loom.tests.narrative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.operations.Tuning;
import org.loom.facts.check.Finding;
import org.loom.facts.io.TextFiles;
import org.loom.narrative.Corpus;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.Tunable;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

class ScoreCommandTest {
    private static final String WORLD = """
            world "The Duel"
            entity Ann { trait fear 0.2 }
            entity Bob
            outcome Dawn "=SUM(A1), at \\"dawn\\"" { by Bob }
            possible choice Truce time 5 { by Bob  when not Ambush }
            outcome Ambush time 2 { by Bob  on Ann  then Ann.fear = 0.8 }
            choice Escape time 9 { by Ann }
            whatif Peace { do not Ambush }
            """;

    @TempDir
    private Path folder;

    private Path write(String name, String text) {
        Path file = folder.resolve(name);
        TextFiles.write(file, text);
        return file;
    }

    private Cli score(Object... options) {
        return Cli.run(Stream.concat(Stream.of("score", write("duel.loom", WORLD)), Stream.of(options)).toArray());
    }

    private static List<String> column(JsonObject json, String rows, String key) {
        return json.getAsJsonArray(rows).asList().stream().map(row -> row.getAsJsonObject().get(key).toString())
                .toList();
    }

    @Test
    void printsEveryScoreAtEveryToldIndex() {
        JsonObject json = score("--json").json();
        assertEquals(List.of("1", "2", "3"), column(json, "anchors", "syuzhet"));
        assertEquals(List.of("0.2", "0.8", "0.8"), column(json, "anchors", "fear"));
        assertEquals(List.of("null", "null", "null"), column(json, "anchors", "love"));
        for (Effect effect : Effect.values()) {
            assertEquals(3, column(json, "anchors", effect.key()).size());
        }
    }

    @Test
    void takesAnchorsByIndexByEventAndByTime() {
        assertEquals(List.of("1", "3"),
                column(score("--json", "--at", "Escape", "--at", 1).json(), "anchors", "syuzhet"));
        assertEquals(List.of("\"Ambush\""),
                column(score("--json", "--axis", "fabula", "--at", 8).json(), "anchors", "event"));
    }

    @Test
    void explainsInTheStorysWords() {
        String text = score("--at", 2, "--explain").out();
        assertTrue(text.contains("0.800  Ann's fear, since: Ambush"), text);
        assertTrue(text.contains("Ann does not know: =SUM(A1)"), text);
    }

    @Test
    void csvHasNoLiveFormula() {
        assertEquals("syuzhet,fear,love,fabula,event,description\n1,0.2,,1,Dawn,\"'=SUM(A1), at \"\"dawn\"\"\"\n",
                score("--csv", "--at", 1, "--only", "fear", "--only", "love").out());
    }

    @ParameterizedTest
    @ValueSource(strings = { "Ambush=false", "Peace" })
    void aBranchStandsBesideCanonEventForEvent(String change) {
        JsonObject json = score("--json", "--do", change).json();
        assertEquals(List.of("\"Dawn\"", "\"Truce\"", "\"Ambush\"", "\"Escape\""), column(json, "anchors", "event"));
        assertEquals(List.of("true", "true", "false", "true"), column(json, "anchors", "occurs"));
        assertEquals(List.of("0.2", "0.2", "0.2", "0.2"), column(json, "anchors", "fear"));
        assertEquals(List.of("0.2", "0.2", "0.8", "0.8"), column(json, "canon", "fear"));
        assertEquals("0.0", column(json, "anchors", "surprise_local").get(2));
        String text = score("--do", change, "--only", "fear").out();
        assertTrue(text.contains("0.80 → 0.20  [gone] Ambush") && text.contains("[new] Truce"), text);
    }

    @Test
    void severalWorldsGiveTheCorpusTable() {
        Path calm = write("calm.loom", "entity Cy { trait fear 0.5 }  outcome Rain { on Cy }");
        JsonObject json = score(calm, "--json").json();
        assertEquals("{\"score\":\"fear\",\"samples\":4,\"min\":0.2,\"median\":0.65,\"mean\":0.575,\"max\":0.8}",
                json.getAsJsonArray("corpus").get(Effect.FEAR.ordinal()).toString());
        assertEquals(1, json.getAsJsonObject("signatures").get("mystery_falls").getAsInt());
        assertTrue(score(calm).out().contains("Suspense ends at 0              2 of 2"));
    }

    @Test
    void sevenAnchorsRunFromFirstToLast() {
        assertEquals(List.of(1L, 6L, 11L, 17L, 22L, 27L, 32L),
                Corpus.anchors(RandomTelling.of(1, 32, 3), ScoreAxis.SYUZHET));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "--at | 1.5 | whole number", "--cast | Anne | Did you mean Ann?",
        "--only | mistery | Did you mean mystery?", "--profile | paper | default or published",
        "--parts | 0 | 1 or more", "--settings | none.txt | none.txt" })
    void aWrongCallSaysWhatIsWrong(String option, String value, String message) {
        Cli run = score(option, value);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void theEnvironmentOverridesTheSettingsFile() {
        Path file = write("tuning.txt", "# A thriller\r\nirony_surface_k = 3\r\n\r\n"
                + "DIRECTIVE_ASSEMBLY_IRONY_AGGREGATOR_BETA=0.9 # one blindness\r\n");
        assertEquals(Map.of(Tunable.IRONY_SURFACE_K, 3.0, Tunable.IRONY_AGGREGATOR_BETA, 1.0),
                Tuning.read(file, Map.of("DIRECTIVE_ASSEMBLY_IRONY_AGGREGATOR_BETA", "1", "HOME", "x")).tuned());
        assertNotEquals(column(score("--json").json(), "anchors", "dramatic_irony"),
                column(score("--json", "--settings", file).json(), "anchors", "dramatic_irony"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "IRONY_SURFACE = 1 | Did you mean IRONY_SURFACE_K?",
        "IRONY_SURFACE_K = 0,5 | decimal comma", "IRONY_SURFACE_K = NaN | not a number",
        "IRONY_AGGREGATOR_BETA = 2 | from 0 to 1, not 2", "MYSTERY_PATH_DECAY_DEPTH = 2.5 | whole number",
        "hello | a line such as", "SUSPENSE_STAKES_K = 3 | set twice" })
    void aBadSettingNamesItsLine(String line, String message) {
        String error = score("--settings", write("tuning.txt", "SUSPENSE_STAKES_K = 1\n" + line)).err();
        assertTrue(error.contains("tuning.txt:2: ") && error.contains(message), error);
    }

    @Test
    void expectationsReadScoresInCanonAndInBranches() {
        assertEquals(List.of("fear is 0.8", "love does not apply"), Worlds.world(WORLD + """
                expect fear = 0.2 at Dawn
                expect fear < 0.5
                expect love < 0.5
                whatif Calm { do not Ambush  expect fear = 0.2 at Escape }
                """).check().stream().filter(Finding::isError)
                .map(finding -> finding.message().replaceFirst(".*(fear is 0.8|love does not apply).*", "$1"))
                .toList());
    }
}
