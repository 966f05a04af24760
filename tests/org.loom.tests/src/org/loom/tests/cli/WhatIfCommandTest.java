package org.loom.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.World;
import org.loom.model.Branch;
import org.loom.story.Story;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;

/** The whatif command, as scripts and people call it. */
class WhatIfCommandTest {
    private static final Path MACBETH = Worlds.example("macbeth");

    private static JsonObject whatIf(Path world, String... more) {
        Cli run = Cli.run(Stream.concat(Stream.of("whatif", world, "--json"), Stream.of(more)).toArray());
        assertEquals(0, run.exit(), run.err());
        return run.json();
    }

    private static List<String> ids(JsonObject result, String key) {
        return result.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
    }

    private static JsonObject ending(JsonObject result, String entity) {
        return result.getAsJsonObject("final").getAsJsonObject(entity);
    }

    @ParameterizedTest
    @ValueSource(strings = { "EVT_DUNCAN_MURDER=false", "EVT_DUNCAN_MURDER.event_type=prevented",
        "DUNCAN_MURDER=never_happened", "not EVT_DUNCAN_MURDER" })
    void thePapersMacbethWithoutTheMurder(String key) {
        JsonObject result = whatIf(Worlds.shared("macbeth.json"), "--do", key);

        assertEquals(Set.of("EVT_DUNCAN_MURDER", "EVT_SERVANTS_FRAMED", "EVT_DUNCAN_DISCOVERED_MURDERED",
                "EVT_UTT_MACDUFF_ALARM", "EVT_MACBETH_KILLS_SERVANTS", "EVT_SONS_FLEE", "EVT_MACBETH_CROWNED"),
                Set.copyOf(ids(result, "prevented")));
        assertEquals("healthy", ending(result, "ENT_DUNCAN").get("status").getAsString());
        assertEquals(0.25, ending(result, "ENT_MACBETH").getAsJsonObject("traits").get("guilt").getAsDouble());
    }

    @Test
    void evidenceCarriesGuiltBackAndTheResultWithoutItStandsBeside() {
        JsonObject result = whatIf(Worlds.shared("macbeth.json"), "--do", "EVT_DUNCAN_MURDER=false", "--evidence",
                "ENT_MACBETH");

        assertEquals(0.7, ending(result, "ENT_MACBETH").getAsJsonObject("traits").get("guilt").getAsDouble());
        assertEquals(0.25, ending(result.getAsJsonObject("without_evidence"), "ENT_MACBETH").getAsJsonObject("traits")
                .get("guilt").getAsDouble());
    }

    @Test
    void ourMacbethWithoutTheMurderFitsOneScreenInTheStorysWords() {
        String text = Cli.run("whatif", MACBETH, "--do", "DuncanMurder=false").out();

        assertTrue(text.lines().count() <= 40, text);
        assertTrue(text.matches("(?s).*Banquo is murdered +without \"Macbeth hires murderers\".*"), text);
        assertTrue(text.contains("Duncan, Banquo, Lady Macduff and the grooms would live."), text);
        assertFalse(text.contains("goads"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Macbeth.ambition=0.3                              | DuncanMurder
            Macbeth.traits.ambition.value=0.3                 | DuncanMurder
            Duncan.status=dead                                | MadeCawdor
            Duncan is dead                                    | MadeCawdor
            Macbeth.relationships.Banquo.fear=0               | MurderersHired
            Macbeth.fear toward Banquo = 0                    | MurderersHired
            Daggers.owner=Macduff                             | DuncanMurder
            Daggers.location_id=Fife                          | DuncanMurder
            Letters=severed                                   | Letter
            Letters.participant_ids=[]                        | Letter
            Macbeth.communicating_with=[]                     | Letter
            Fate=0.05                                         | Prophecy
            Fate.magnitude.value=0                            | Prophecy
            """)
    void everyKindOfKeyReachesThePlot(String key, String firstToFall) {
        assertEquals(firstToFall, ids(whatIf(MACBETH, "--do", key), "prevented").get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DuncanMuder=false                      | Did you mean DuncanMurder 
            DuncanMurder                           | gives no value
            DuncanMurder=maybe                     | must be true or false
            Macbeth.ambiton=0.2                    | Did you mean ambition?
            Macbeth.ambition=1.5                   | runs from 0 to 1, and 1.5 is outside that
            Macbeth.ambition=0,2                   | with a point, as 0.2
            Macbeth.ambition=NaN                   | must be a number
            Macbeth=0.2                            | say what of it
            Macbeth.status=asleep                  | healthy, injured, ill, dead or unconscious
            Macbeth.location=Banquo                | Banquo is a character, not a location
            Macbeth.relationships.Banquo.fear=-0.5 | runs from 0 to 1
            Macbeth.relationships.Banquo.love=0.5  | affinity, fear or power_dynamic
            Prophecy=true                          | Two interventions set Prophecy differently
            Macbeth.spawn={}                       | cannot be inserted
            """)
    void aWrongInterventionIsRefusedWithItsCause(String key, String message) {
        Cli run = Cli.run("whatif", MACBETH, "--do", "Prophecy=false", "--do", key);

        assertEquals(2, run.exit());
        assertTrue(run.err().contains(message), run.err());
        assertEquals("", run.out());
    }

    @Test
    void anInsertedEventHappensIfItsNeedsAreMetAndChangesThePlot() {
        String duel = "choice Duel time 65 { by Porter  then Macbeth dead }";
        JsonObject result = whatIf(MACBETH, "--insert", "entity Porter { at Inverness }", "--insert", duel);

        assertTrue(ids(result, "enabled").contains("Duel"));
        assertTrue(ids(result, "prevented").contains("DuncanMurder"));
        assertEquals("Inverness", ending(result, "Porter").get("location").getAsString());
        assertEquals(List.of(),
                ids(whatIf(MACBETH, "--insert", "entity Porter { dead }", "--insert", duel), "enabled"));
    }

    @Test
    void nodesCanBeSpawnedAndInsertedIntoAJsonWorld() {
        JsonObject result = whatIf(Worlds.shared("macbeth.json"), "--do", "ENT_PORTER.spawn={\"location_id\": "
                + "\"LOC_HEATH\", \"traits\": {\"wit\": {\"value\": 0.9, \"inertia\": 0.5}}}", "--do",
                "EVT_KNOCK.spawn={\"actor_ids\": [\"ENT_PORTER\"]}", "--insert",
                "outcome Fall time 5800 { when EVT_LETTER_SENT  then ENT_MACBETH dead }");

        assertEquals(List.of("Fall", "EVT_KNOCK"), ids(result, "enabled"));
        assertTrue(ids(result, "prevented").contains("EVT_DUNCAN_MURDER"));
        assertEquals(0.9, ending(result, "ENT_PORTER").getAsJsonObject("traits").get("wit").getAsDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = { "branch.loom", "branch.json" })
    void theBranchIsWrittenAsASoundShadowWorld(String name, @TempDir Path folder) {
        Path out = folder.resolve(name);
        whatIf(MACBETH, "--named", "DuncanSpared", "--out", out.toString());

        Story branch = World.open(out).story();
        assertEquals(Branch.SHADOW, branch.entity("Duncan").meta().branch());
        assertTrue(branch.event("DuncanMurder").possible());
        assertFalse(branch.event("MacbethRelents").possible());
    }

    @Test
    void theCalculusAdvisesAndPrunesOnlyWhenAsked() {
        String[] call = { "--do", "FleanceEscapes=false", "--do", "Letter=true", "--target", "DuncanMurder" };
        JsonObject advised = whatIf(MACBETH, call);
        JsonObject pruned = whatIf(MACBETH,
                Stream.concat(Stream.of(call), Stream.of("--prune")).toArray(String[]::new));

        assertEquals(List.of("Letter"), ids(advised, "rule1_consistent_interventions"));
        assertEquals(List.of("FleanceEscapes"), ids(advised, "rule3_pruned_interventions"));
        assertTrue(ids(advised, "prevented").contains("FleanceEscapes"));
        assertEquals("prune", pruned.get("rule3_pruning_mode").getAsString());
        assertEquals(List.of(), ids(pruned, "prevented"));
    }

    @Test
    void theStoryItselfIsNeverOverwritten(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(MACBETH, folder.resolve("copy.loom"));

        assertEquals(2, Cli.run("whatif", copy, "--do", "Letter=false", "--out", folder.resolve("./copy.loom")).exit());
        assertEquals(Files.readString(MACBETH), Files.readString(copy));
    }
}
