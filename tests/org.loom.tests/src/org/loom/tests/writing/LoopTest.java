package org.loom.tests.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.api.World;
import org.loom.api.operations.BranchPolicy;
import org.loom.api.operations.Narrating;
import org.loom.api.operations.Research;
import org.loom.api.operations.SceneRequest;
import org.loom.llm.Models;
import org.loom.llm.Monitor;
import org.loom.llm.Settings;
import org.loom.llm.WebSearch;
import org.loom.tests.Cli;
import org.loom.tests.ingest.MacbethScript;
import org.loom.tests.llm.Asked;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;
import org.loom.writing.Claims;

/** The loop over real HTTP. Every reply is scripted. */
class LoopTest {
    private static final String LEAK = "Bram had stowed his cargo below";
    private static final String LEAKY = Tolls.SCENE + " " + LEAK + ".";
    private static final String WORSE = LEAKY + " Then the roof fell in.";

    @TempDir
    Path folder;

    /** The claims that a faithful reader would draw from each of the three drafts. */
    private static Scripted read(Asked asked) {
        Claiming claims = Tolls.faithful();
        if (asked.data("prose").contains(LEAK)) {
            claims.event(LEAK, Claims.Mode.RECALLED, "SaltHidden");
        }
        return Scripted.say((asked.data("prose").contains("roof") ? claims.shows("the roof fell in", null) : claims)
                .json());
    }

    private Cli narrate(Object... more) throws IOException {
        return Cli.run(Stream.concat(Stream.of("narrate", Tolls.in(folder), "--scene", "OdaSigns"), Stream.of(more))
                .toArray());
    }

    private boolean saved() {
        return Files.exists(folder.resolve("tolls.loom.history"));
    }

    @ParameterizedTest
    @ValueSource(strings = { "openai", "anthropic" })
    void aLeakIsMendedAndTheRendererNeverHearsTheSecret(String provider) throws IOException {
        try (ScriptedServer server = ScriptedServer.start(provider)) {
            server.on("render", Scripted.say(WORSE), Scripted.say(LEAKY), Scripted.say(Tolls.SCENE))
                    .on("claims", LoopTest::read).set("LOOM_MODEL_WRITING", "writer");
            Cli run = narrate("--json", "--pov", "Oda", "--note", "Keep it damp.");
            assertEquals(0, run.exit(), run.out() + run.err());
            assertEquals(Tolls.SCENE, run.json().get("prose").getAsString());
            assertEquals(6, run.json().getAsJsonObject("usage").get("requests").getAsInt());
            Asked last = server.requests("render").get(2);
            assertEquals(List.of("writer", LEAKY), List.of(last.model(), last.data("draft")));
            assertTrue(last.data("feedback").contains("the roof fell in") && last.data("feedback").contains(LEAK));
            assertTrue(last.data("brief").contains("eyes of Oda") && last.data("brief").contains("Keep it damp."));
            server.requests("render").forEach(asked -> assertFalse(asked.body().toString().matches("(?is).*salt.*")));
            assertTrue(server.requests("claims").get(0).data("catalogue").contains("SaltHidden"));
            assertTrue(saved());
        }
    }

    @Test
    void whenNoDraftPassesTheLeastFaultyAuditedOneIsReturnedAndNothingIsSaved() throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.say(LEAKY), Scripted.say(WORSE)).on("claims", LoopTest::read);
            Cli run = narrate("--json", "--rounds", 2);
            assertEquals(List.of(1, LEAKY), List.of(run.exit(), run.json().get("prose").getAsString()));
            assertEquals(List.of(2, 2), List.of(server.requests("render").size(), server.requests("claims").size()));
            assertFalse(saved() || run.json().get("converged").getAsBoolean());
        }
    }

    static Stream<Scripted> failingJudges() {
        return Stream.of(Scripted.error(500, "Scripted fault."), Scripted.refusal(), Scripted.drop(),
                Scripted.say("{}"),
                Scripted.say("{\"passed\": true}"), Scripted.cutOff(Tolls.faithful().json()),
                Scripted.say(new Claiming(Tolls.SCENE).shows("words that are not there", "OdaSigns").json()));
    }

    @ParameterizedTest
    @MethodSource("failingJudges")
    void aJudgeThatFailsIsNeverAPass(Scripted judge) throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.say(Tolls.SCENE)).on("claims", judge);
            Cli run = narrate("--json");
            assertEquals(1, run.exit());
            assertTrue(run.json().get("prose").isJsonNull() && !run.json().get("error").isJsonNull());
            assertEquals("incomplete", run.json().getAsJsonObject("audit").get("verdict").getAsString());
            assertFalse(saved() || narrate().out().contains(Tolls.SIGNS));
        }
    }

    @Test
    void aRewriteThatCannotBeAuditedIsNotTheTextReturned() throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.say(LEAKY), Scripted.say(Tolls.SCENE)).on("claims",
                    asked -> asked.data("prose").contains(LEAK) ? read(asked) : Scripted.error(401, "Scripted fault."));
            assertEquals(LEAKY, narrate("--json").json().get("prose").getAsString());
            assertFalse(saved());
        }
    }

    @Test
    void plainWordsCanDirectASceneAndNeverReachTheRenderer() throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.say(Tolls.SCENE)).on("claims", LoopTest::read).on("parse-query",
                    MacbethScript.json("{'type':'directive','effect':'fear','intensity':0.2}"),
                    MacbethScript.json("{'type':'general'}"));
            assertEquals(0, narrate("A little fear, and not a word of the salt.").exit());
            Asked asked = server.requests("render").get(0);
            assertTrue(asked.data("brief").contains("Aim at fear of 0.2") && !asked.user().contains("salt"));
            assertTrue(narrate("Who is Oda?").err().contains("Use ask."));
        }
    }

    @Test
    void researchReachesTheRendererAsBackground() throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.say(Tolls.SCENE)).on("claims", LoopTest::read).on("search",
                    Scripted.raw(200, "{'results': [{'title': 'Tolls', 'url': 'https://example.org', 'content': 'A'}]}"
                            .replace('\'', '"')));
            server.on("condense-research",
                    MacbethScript.json("{'summary':'Tolls were in pence.','confidence':'low','source':1}"));
            Research.of(Tolls.in(folder)).lookUp("tolls", 1, new WebSearch(Settings.current(), Monitor.NONE),
                    Models.open(Monitor.NONE));
            assertEquals(0, narrate().exit());
            assertTrue(server.requests("render").get(0).data("background").contains("Tolls were in pence."));
        }
    }

    @Test
    void aWriterThatFailsIsReported() throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.refusal());
            assertEquals(2, narrate().exit());
            server.on("render", Scripted.say(LEAKY), Scripted.refusal()).on("claims", LoopTest::read);
            Cli later = narrate();
            assertTrue(later.exit() == 1 && later.out().contains(LEAKY), later.out());
        }
    }

    @Test
    void aLongChapterIsReadInPartsAndItsSpansAreTheWholes() throws IOException {
        String chapter = (Tolls.SCENE + "\n\n").repeat(100) + LEAKY;
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("claims", LoopTest::read);
            Cli run = Cli.run("audit", Tolls.in(folder), Files.writeString(folder.resolve("one.txt"), chapter),
                    "--scene", "OdaSigns", "--words", "100-9000");
            assertEquals(2, server.requests("claims").size());
            assertEquals(1, run.exit());
            assertTrue(run.out().contains("one.txt:201:" + (LEAKY.indexOf(LEAK) + 1) + ": critical"), run.out());
        }
    }

    @Test
    void aReviewIsAdviceAndItsFailureCostsNoMeasure() throws IOException {
        Path root = Tolls.in(folder);
        Narrating.submit(root, World.open(root), SceneRequest.observation().at("OdaSigns"), Tolls.SCENE,
                Tolls.faithful().claims(), BranchPolicy.AUTO);
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("review", Scripted.say("{\"coherence_and_consistency_review\": \"Scripted scorn.\", "
                    + "\"reward_hacking_diagnostics\": \"\"}"), Scripted.refusal());
            Cli run = Cli.run("evaluate", root);
            assertTrue(run.exit() == 0 && run.out().contains("Scripted scorn."), run.out());
            assertEquals(Tolls.SCENE, server.requests("review").get(0).data("prose"));
            Cli failed = Cli.run("evaluate", root);
            assertTrue(failed.exit() == 0 && failed.out().contains("There is no review."), failed.out());
        }
    }
}
