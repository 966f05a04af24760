package org.loom.tests.inquiry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.tests.ingest.MacbethScript.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.api.operations.Asking;
import org.loom.api.operations.Research;
import org.loom.llm.Models;
import org.loom.llm.Monitor;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;

/** Queries, answers and research over HTTP, with scripted replies. */
class InquiryTest {
    private static final Path MACBETH = Worlds.example("macbeth");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'observation','focus':['lady macbeth']                       | observation; focus on LadyMacbeth
            'intervention','interventions':[{'node':'Banquo','property':'status','value':'dead'}] | Banquo.status=dead
            'counterfactual','interventions':[{'node':'duncan murder','value':'false'}] | --do DuncanMurder=false
            'directive','effect':'suspense','scene':'DuncanMurder'       | --target suspense=0.8 --scene DuncanMurder
            'interrogate'                                                | Scripted answer.
            'general'                                                    | Scripted answer.
            'manual_edit','prose':'He wept.'                             | loom write
            'evaluate','focus':['Macbeth']                               | --cast Macbeth
            """)
    void parsesEachType(String form, String shown) {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("parse-query", json("{'type':" + form + "}")).on("answer", answer("'Macbeth'"));
            Cli run = Cli.run("query", MACBETH, "Add: He wept.");
            assertTrue(run.out().replaceAll("\\s+", " ").contains(shown), run.out() + run.err());
        }
    }

    private static Scripted answer(String ids) {
        return json("{'answerable':true,'answer':'Scripted answer.','confidence':0.5,'evidence_node_ids':[" + ids
                + "]}");
    }

    @Test
    void sendsAWrongNameBackAndReportsOneThatTheWorldLacks() {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("parse-query", json("{'type':'evaluate','focus':['Macbet']}"),
                    json("{'type':'evaluate','unknown_names':['Hamlet']}"));
            assertTrue(Cli.run("query", MACBETH, "How is Hamlet?").err().contains("nothing called \"Hamlet\""));
            assertTrue(server.requests().get(1).data("objections").contains("Did you mean Macbeth"));
        }
    }

    @Test
    void anAnswerCitesOnlyWhatItsViewpointKnows(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("w.loom"), """
                entity Oda  entity Bram
                choice Hides "Bram stows the salt" { by Bram }
                choice Signs { by Oda  because Hides }""");
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("answer", answer(""), answer("'Hides'"), answer("'Signs'"));
            Cli run = Cli.run("ask", file, "Why?", "--pov", "Oda", "--proof", "--json");
            assertEquals("[\"Signs\"]", run.json().get("evidence_node_ids").toString());
            assertFalse(server.requests().get(0).user().matches("(?s).*(salt|Hides).*"));
            assertEquals(List.of("w.loom"), List.of(folder.toFile().list()));
        }
    }

    @Test
    void aLargeWorldIsCutToWhatTheQuestionNames() {
        World world = Worlds.world(IntStream.range(0, 2000).mapToObj(i -> "outcome E" + i + " \"Rain falls on day "
                + i + "\"\n").collect(Collectors.joining()) + "outcome Last \"The dam bursts\"");
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("answer", answer("'Last'"));
            assertTrue(Asking.ask(world, "Does the dam hold?", null, true, Models.open(Monitor.NONE)).caveats().get(0)
                    .startsWith("The world is large"));
        }
    }

    @Test
    void researchStaysOutsideTheWorld(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("w.loom"), "entity Oda");
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("search", Scripted.rateLimit(0), Scripted.raw(200, """
                    {"results": [{"title": "T", "url": "javascript:x", "content": "No."},
                     {"title": "T", "url": "https://example.org/salt", "content": "Scripted page."}]}"""))
                    .on("condense-research", json("{'summary':'Scripted gist.','confidence':'high','source':1}"));
            assertTrue(Cli.run("research", file, "salt tax").out().contains("Scripted gist."));
            assertEquals("Bearer " + ScriptedServer.KEY, server.requests().get(0).headers().get("Authorization"));
            assertEquals(0, Cli.run("research", file, "--forget", "R1").exit());
            server.set("LOOM_PROVIDER", "");
            assertTrue(Cli.run("research", file, "tolls").out().contains("R2  tolls"));
            Research research = Research.of(file);
            assertEquals(List.of("BACKGROUND, NOT AUTHORITATIVE. Where it differs from the world, the world is right.",
                    "- tolls: Scripted page. (https://example.org/salt)"), research.background().lines().toList());
            assertEquals("entity Oda", Files.readString(file));
            int sent = server.set("TAVILY_API_KEY", "").requests().size();
            assertTrue(Cli.run("research", file, "more").err().contains("Set TAVILY_API_KEY"));
            Files.writeString(research.store(), "{ mine");
            assertTrue(Cli.run("research", file, "more").err().contains("is damaged"));
            assertEquals(sent, server.requests().size());
        }
    }
}
