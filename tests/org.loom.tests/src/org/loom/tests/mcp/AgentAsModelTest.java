package org.loom.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.loom.tests.mcp.Agent.assertAt;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no provider set, an agent reads a world as a character would, takes a brief, and gets a verdict. */
class AgentAsModelTest {
    @TempDir
    Path folder;

    @Test
    void aForbiddenEventIsCaughtAndTheMendedSceneBecomesAShadowVersion() {
        Agent agent = Agent.withTolls(folder);
        String scene = "interventions:['OdaSigns=false'],syuzhet_anchor:OdaInspects";
        assertAt(agent.call("get_brief", scene), "brief.must_not_events.0.id", "OdaSigns");
        JsonObject caught = agent.call("submit_prose",
                scene + ",prose:" + Agent.quoted(Agent.SCENE) + ",claims:" + Agent.claims("OdaSigns"));
        assertAt(caught, "saved", "false");
        Agent.assertHas("Oda signed the page", Agent.at(caught, "audit.violations").toString());
        UnaryOperator<String> mended = text -> text.replace("signed the page", "went down to look")
                .replace("Oda signed", "Oda went");
        JsonObject passed = agent.call("submit_prose", scene + ",prose:" + Agent.quoted(mended.apply(Agent.SCENE))
                + ",claims:" + mended.apply(Agent.claims("OdaInspects")));
        assertAt(passed, "world_id", "shadow");
        assertEquals(Agent.WORLD, agent.text("tolls.loom"));
        assertAt(agent.call("export_prose", "branch_path:[" + passed.get("version_row_id") + "]"), "passages.0.prose",
                Agent.quoted(mended.apply(Agent.SCENE)));
    }

    @Test
    void withNoModelAndNoClaimsNothingPasses() {
        Agent agent = Agent.withTolls(folder);
        assertAt(agent.call("audit", "syuzhet_anchor:OdaSigns,prose:" + Agent.quoted(Agent.SCENE)), "passed", "false");
        assertAt(agent.call("direct", "target_effect:mystery,temporal_anchor:30"), "kind", "beat_sheet");
    }

    @ParameterizedTest
    @CsvSource({ "SaltHidden,Oda,name,null", "SaltHidden,Bram,knows,true", "BramLies,Oda,details.truth_value,null",
        "BramLies,Bram,details.truth_value,\"false\"", "Bram,Oda,details,null", "Bram,Ilse,details.traits,{}",
        "Bram,Bram,details.traits.greed.value,0.7", "Ferry,Oda,beliefs.0.acquired_via_event_id,BramLies",
        "Lamp,Bram,knows,false" })
    void aPointOfViewShowsOnlyWhatTheCharacterCanKnow(String node, String pov, String path, String expected) {
        assertAt(Agent.withTolls(folder).call("inspect", "at_time:30,node_id:" + node + ",pov_entity_id:" + pov), path,
                expected);
    }

    @Test
    void theTableOfKnowledgeNamesWhoKnowsAndWhoIsMisled() {
        JsonObject table = Agent.withTolls(folder).call("knows", "at_time:OdaSigns");
        assertAt(table, "secrets.0", "{event:SaltHidden,label:'Bram stows the salt',reader:misled,known_to:[Bram],"
                + "misled:[Oda]}");
        JsonObject first = new Agent(folder).put("tolls.loom",
                Agent.WORLD + "utterance Gossip time 50 { from Ilse to Bram  about OdaSigns }")
                .call("knows", "limit:1");
        assertEquals(1, first.getAsJsonArray("secrets").size());
        assertAt(first, "total", "2");
    }
}
