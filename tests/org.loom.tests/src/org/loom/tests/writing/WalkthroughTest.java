package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.World;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Versions;
import org.loom.history.Version;
import org.loom.model.Branch;
import org.loom.story.Moment;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;
import org.loom.tests.ingest.MacbethScript;
import org.loom.tests.llm.Asked;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;
import org.loom.writing.Claims;

/** The paper's walkthrough, over real HTTP. Every reply is scripted, and the drafts are model-written fixtures. */
class WalkthroughTest {
    private static final String QUERY = "Suppose Macbeth will not kill Duncan, and write the banquet again.";
    private static final String GHOST = "Banquo's ghost rises behind Macbeth";
    private static final String SEATED = "Banquo takes his seat among the thanes";
    private static final String FEAST = "The hall at Forres is loud with the feast. " + SEATED
            + ", late and muddy from the road. Macbeth lifts his cup to him, and does not drink.";
    private static final String HAUNTED = FEAST + " " + GHOST + ", and shakes its gory locks.";

    @TempDir
    Path folder;

    /** @param feast the event that the draft's feast is */
    private static void script(ScriptedServer server, String feast, String ghost, Claims.Tense tense,
            String... drafts) {
        server.on("render", Stream.of(drafts).map(Scripted::say).toArray(Scripted[]::new)).on("claims", asked -> {
            String prose = asked.data("prose");
            Claiming claims = new Claiming(prose).shows(prose.split("\\.")[0], feast)
                    .state("Banquo", "Banquo", Claims.Condition.ALIVE, null)
                    .voice(Claims.Person.THIRD, tense, Claims.Layout.NARRATIVE);
            if (prose.contains(GHOST)) {
                claims.shows(GHOST, ghost, "Banquo").state(GHOST, "Banquo", Claims.Condition.DEAD, null);
            }
            return Scripted.say(claims.json());
        });
    }

    private static List<String> faults(JsonObject narration, int round) {
        JsonObject draft = narration.getAsJsonArray("rounds").get(round).getAsJsonObject();
        return draft.getAsJsonObject("audit").getAsJsonArray("violations").asList().stream()
                .map(JsonElement::getAsJsonObject).filter(found -> !"minor".equals(found.get("severity").getAsString()))
                .map(found -> found.get("violation_type").getAsString() + ": " + draft.get("prose").getAsString()
                        .substring(found.getAsJsonObject("span").get("start").getAsInt(),
                                found.getAsJsonObject("span").get("end").getAsInt()))
                .toList();
    }

    /** Whether or not the model sees that the ghost is the event of canon, the graph rejects it. */
    @ParameterizedTest
    @CsvSource({ "GhostAtFeast, forbidden_event", ", miracle_step" })
    void aGhostInTheBranchWhereBanquoLivesIsCaughtRewrittenAndMergedAsAShadow(String ghost, String type)
            throws IOException {
        Path root = Files.copy(Worlds.example("macbeth"), folder.resolve("macbeth.loom"));
        try (ScriptedServer server = ScriptedServer.start()) {
            script(server, "BanquoFeasts", ghost, Claims.Tense.PRESENT, HAUNTED, FEAST);
            Cli run = Cli.run("narrate", root, "--do", "BanquoMurder=false", "--words", "20-80", "--json");
            assertEquals(0, run.exit(), run.out() + run.err());
            assertEquals(List.of(type + ": " + GHOST, "miracle_step: " + GHOST), faults(run.json(), 0));
            assertEquals(List.of(), faults(run.json(), 1));
            assertTrue(server.requests("render").get(1).data("feedback").contains("Banquo is alive."));
        }
        Versions versions = Versions.of(root);
        Version shadow = versions.tree().versions().get(1);
        assertEquals(List.of(Branch.SHADOW, 1), List.of(shadow.worldId(), shadow.ancestor()));
        assertEquals(FEAST, versions.contents(2).notes().prose());
        assertTrue(versions.open(2).story().at(Moment.END).entity("Banquo").alive());
        assertEquals(Files.readString(Worlds.example("macbeth")), Files.readString(root));
    }

    @ParameterizedTest
    @ValueSource(strings = { "openai", "anthropic" })
    void fromTheSynopsisToAPromotedVersion(String provider) throws IOException {
        Path synopsis = Worlds.shared("prose/macbeth.txt");
        Path root = folder.resolve("macbeth.loom");
        String feast = "Macbeth held a feast for his thanes. Banquo came late and muddy from the road, and was given "
                + "the chair beside his host, and the wine went round until the torches were low.";
        try (ScriptedServer server = ScriptedServer.start(provider)) {
            MacbethScript.on(server);
            script(server, "Banquet", "GhostAppears", Claims.Tense.PAST, feast + " " + GHOST + ".", feast);
            assertEquals(0, Cli.run("ingest", synopsis, "--out", root).exit());
            String canon = Files.readString(root);

            server.on("parse-query", MacbethScript.json("{'type':'counterfactual','scene':'Banquet','focus':['Banquo'],"
                    + "'interventions':[{'node':'DuncanMurder','value':'false'}]}"));
            Cli run = Cli.run("narrate", root, QUERY, "--words", "20-80", "--json");
            assertEquals(0, run.exit(), run.out() + run.err());
            assertEquals("counterfactual", run.json().getAsJsonObject("brief").get("query_type").getAsString());
            assertEquals(QUERY, Versions.of(root).contents(2).notes().query());
            Asked first = server.requests("render").get(0);
            assertTrue(first.data("brief").contains("This does not happen: \"Macbeth has Banquo killed\""));
            assertTrue(first.data("brief").contains("guilt stays near 0.1"), first.data("brief"));
            assertEquals(List.of("forbidden_event: " + GHOST, "miracle_step: " + GHOST), faults(run.json(), 0));
            assertEquals("shadow", run.json().getAsJsonObject("saved").get("world_id").getAsString());
            assertEquals(canon, Files.readString(root));
        }
        assertTrue(Cli.run("history", "diff", root, 1, 2).out().contains("Macbeth kills Duncan"));
        assertEquals(0, Cli.run("history", "promote", root, 2).exit());
        assertTrue(World.open(root).story().at(Moment.END).entity("Duncan").alive());
        assertEquals(feast, Narrating.prose(root, null).get(0).prose());
        assertEquals(1, Cli.run("evaluate", root, "--json").json().get("version_count").getAsInt());
    }
}
