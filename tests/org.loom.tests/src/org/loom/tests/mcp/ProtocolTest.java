package org.loom.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.tests.mcp.Agent.assertAt;
import static org.loom.tests.mcp.Agent.assertHas;
import static org.loom.tests.mcp.Agent.at;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.tests.Cli;
import org.loom.tests.Worlds;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;

/** What any client may send, and what it must get back. */
class ProtocolTest {
    @TempDir
    Path folder;

    @Test
    void aLineThatIsNoMessageIsAnsweredAndTheServerGoesOn() {
        List<JsonObject> replies = Agent.withTolls(folder).exchange("{oops\n\n[1]\n{}\nnull\n"
                + Agent.request(1, "no/such", "{}") + Agent.callOf(2, "no_such", "") + Agent.callOf(3, "check", ""));
        assertEquals(List.of(-32700, -32600, -32600, -32600, -32601, -32602),
                replies.stream().limit(6).map(reply -> at(reply, "error.code").getAsInt()).toList());
        assertAt(replies.get(6), "result.structuredContent.passed", "true");
    }

    @Test
    void callsAreAnsweredInOrderThoughTheInputHasEnded() {
        List<JsonObject> replies = new Agent(folder).exchange(Agent.callOf(1, "import_world", "project_name:'Été 夏'")
                + Agent.callOf(2, "list_projects", ""));
        assertAt(replies.get(1), "result.structuredContent.projects.0.project_name", "'Été 夏'");
    }

    @Test
    void aCancelledCallStopsAndGetsNoAnswer() {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.hang());
            List<JsonObject> replies = Agent.withTolls(folder).exchange(Agent.callOf(1, "direct", "target_effect:fear")
                    + Agent.callOf(2, "check", "")
                    + "{\"jsonrpc\":\"2.0\",\"method\":\"notifications/cancelled\",\"params\":{\"requestId\":1}}\n");
            assertEquals(List.of(2), replies.stream().map(reply -> reply.get("id").getAsInt()).toList());
        }
    }

    @Test
    void progressGoesToAClientThatAsksForIt() {
        try (ScriptedServer server = ScriptedServer.start()) {
            server.on("render", Scripted.say(Agent.SCENE)).on("claims", Scripted.say(Agent.claims("OdaSigns")));
            JsonObject first = Agent.withTolls(folder).ask("tools/call",
                    "{name:direct,arguments:{target_effect:fear,skip_audit:true},_meta:{progressToken:t}}");
            assertAt(first, "params.progressToken", "t");
            assertHas("Writing draft 1", at(first, "params.message").getAsString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            inspect | | node_id is missing
            inspect | node:Oda | Did you mean node_id?
            inspect | node_id:7 | node_id must be a string, not 7
            inspect | node_id:Odo | Did you mean Oda?
            inspect | node_id:Oda,at_time:1.5 | a whole number or an event's id
            inspect | node_id:Oda,version:9 | version 9
            inspect | node_id:Oda,project_name:toll | The folder has "tolls"
            inspect | node_id:Oda,project_name:tolls,project_id:1 | different projects
            search | query:a,node_type:person | entity, location
            whatif | interventions:'OdaSigns=false' | must be a list
            whatif | | Say what is different
            who_can_hear | channel_id:Tube,threshold:2 | from 0 to 1
            get_brief | pick:1 | need targets
            submit_prose | prose:a,claims:{events:[{}]} | quote is missing
            manage | action:share | action must be branch
            delete_project | | Name the project
            delete_version | version_row_id:12345678000001 | No project has the id 12345678
            """)
    void aWrongCallSaysWhatToDo(String tool, String arguments, String expected) {
        assertHas(expected, Agent.withTolls(folder).refusal(tool, arguments == null ? "" : arguments));
    }

    @Test
    void nullIsAsGoodAsLeftOut() {
        assertAt(Agent.withTolls(folder).call("inspect", "node_id:Oda,at_time:null,project_id:null"), "id", "Oda");
    }

    @Test
    void aFaultyWorldGivesItsIssues() {
        Agent agent = new Agent(folder).put("bad.loom", "entity A\nchoice C { by B }\n");
        assertAt(agent.result("why", "event_id:C", true), "issues.0.file", "'bad.loom'");
        assertAt(agent.call("open_project", ""), "sound", "false");
    }

    @Test
    void aLongResultIsShortenedAndSaysSo() {
        Agent agent = new Agent(folder).put("big.loom", IntStream.range(0, 1500)
                .mapToObj(n -> "entity Someone" + n + "\nchoice Deed" + n + "\n").collect(Collectors.joining()));
        JsonObject cut = agent.call("open_project", "");
        assertTrue(cut.toString().length() <= 40_000);
        assertAt(cut, "truncated.events.total", "1500");
        assertEquals(at(cut, "truncated.entities.shown").getAsInt(), cut.getAsJsonObject("entities").size());
        assertFalse(agent.call("open_project", "max_chars:1000000").has("truncated"));
    }

    @Test
    void readOnlyOffersNothingThatWrites() {
        List<JsonObject> replies = Agent.withTolls(folder).exchange(Agent.request(1, "tools/list", "{}")
                + Agent.callOf(2, "delete_project", "project_name:tolls"), "--read-only");
        assertEquals(Set.of(true), at(replies.get(0), "result.tools").getAsJsonArray().asList().stream()
                .map(tool -> at(tool, "annotations.readOnlyHint").getAsBoolean()).collect(Collectors.toSet()));
        assertTrue(replies.get(1).has("error") && Files.exists(folder.resolve("tolls.loom")));
    }

    @ParameterizedTest
    @CsvSource({ "world://projects,projects.0.file,tolls.loom", "world://project/ID,entities.Oda,Oda",
        "world://project/The%20Toll%20House,file,tolls.loom", "world://project/ID/world,entities.ENT_Oda.name,Oda",
        "world://project/ID/entity/ENT_Oda,details.location_id,House", "world://project/ID/versions,unsaved,true" })
    void everyResourceCanBeRead(String uri, String path, String expected) {
        Agent agent = Agent.withTolls(folder);
        JsonObject reply = agent.ask("resources/read",
                "{uri:'" + uri.replace("ID", agent.call("open_project", "").get("project_id").toString()) + "'}");
        assertEquals(expected,
                at(JsonParser.parseString(at(reply, "result.contents.0.text").getAsString()), path).getAsString());
    }

    @Test
    void aMissingResourceIsAnError() {
        assertAt(Agent.withTolls(folder).ask("resources/read", "{uri:'world://project/tolls/entity/Lamp'}"),
                "error.code", "-32002");
    }

    @Test
    void theSampleOfTheLanguageGuideIsAWorldWithNoIssue() {
        String guide = at(new Agent(folder).ask("resources/read", "{uri:'loom://language'}"), "result.contents.0.text")
                .getAsString();
        assertEquals(List.of(), Worlds.world(guide.split("```(loom)?")[1]).check());
    }

    @Test
    void aMissingFolderIsAWrongCall() {
        Cli run = Cli.run("mcp", folder.resolve("none"));
        assertEquals(List.of(2, ""), List.of(run.exit(), run.out()));
    }
}
