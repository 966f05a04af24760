package org.loom.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.tests.mcp.Agent.assertAt;
import static org.loom.tests.mcp.Agent.assertHas;
import static org.loom.tests.mcp.Agent.at;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An agent changes a world, sees what that did, and can always go back. */
class EditingTest {
    private static final String BOOK = "world \"Book\"\ninclude \"parts/one.loom\"\n";

    @TempDir
    Path folder;

    @Test
    void anEditReturnsItsErrorsAndCanBeUndone() {
        Agent agent = Agent.withTolls(folder);
        String edit = "old_text:'{ by Bram }',new_text:'{ by Brom }'";
        assertAt(agent.call("edit_source", edit + ",dry_run:true"), "issues.0.code", "unknown-reference");
        assertEquals(Agent.WORLD, agent.text("tolls.loom"));
        JsonObject edited = agent.call("edit_source", edit);
        assertEquals(Agent.WORLD.replace("{ by Bram }", "{ by Brom }"), agent.text("tolls.loom"));
        agent.call("set_active_version", "version_row_id:" + edited.get("ancestor_id"));
        assertEquals(Agent.WORLD, agent.text("tolls.loom"));
    }

    @Test
    void aPassageMustStandOnceAndLineEndsAreKept() {
        Agent agent = new Agent(folder).put("a.loom", "entity A\r\nentity B // $1\r\n");
        assertHas("2 times", agent.refusal("edit_source", "old_text:entity,new_text:object"));
        assertHas("does not have", agent.refusal("edit_source", "old_text:'entity C',new_text:''"));
        agent.call("edit_source", "old_text:'A\\nentity B',new_text:'A\\nentity C // $0\\nentity B'");
        assertEquals("entity A\r\nentity C // $0\r\nentity B // $1\r\n", agent.text("a.loom"));
    }

    @Test
    void pagesJoinToTheWholeText() {
        Agent agent = Agent.withTolls(folder);
        List<String> pages = new ArrayList<>();
        for (JsonElement next = new JsonPrimitive(1); !next.isJsonNull();) {
            JsonObject page = agent.call("read_source", "max_chars:1000,start_line:" + next);
            pages.add(page.get("text").getAsString());
            next = page.get("next_line");
        }
        assertTrue(pages.size() > 2);
        assertEquals(Agent.WORLD, String.join("", pages));
    }

    @Test
    void aChapterIsCheckedWithItsRoot() {
        Agent agent = new Agent(folder).put("book.loom", BOOK + "entity A\n");
        assertAt(agent.call("write_source", "file:'parts/one.loom',text:'choice C { by A }'"), "project_name", "book");
        assertAt(agent.call("edit_source", "file:'parts/one.loom',old_text:A,new_text:B"), "issues.0.file",
                "'parts/one.loom'");
        assertEquals(1, agent.call("list_projects", "").getAsJsonArray("projects").size());
        assertHas("a part of the project", agent.refusal("check", "project_name:'parts/one'"));
        assertHas("no part", agent.put("b.loom", "entity B").refusal("write_source",
                "project_name:book,file:'b.loom',text:''"));
    }

    @Test
    void aCopyHasItsOwnChaptersAndADeleteLeavesSharedOnes() {
        Agent agent = new Agent(folder).put("book.loom", BOOK).put("parts/one.loom", "entity A\n");
        assertAt(agent.call("fork", "new_name:copy"), "file", "'copy/book.loom'");
        agent.put("sequel.loom", BOOK).call("delete_project", "project_name:book");
        agent.call("delete_project", "project_name:'copy/book'");
        assertEquals(List.of(BOOK, "entity A\n", "entity A\n"), Stream.of(".loom-trash/1/book.loom", "parts/one.loom",
                ".loom-trash/2/copy/parts/one.loom").map(agent::text).toList());
    }

    @Test
    void aRenamedProjectKeepsItsHistoryAndComments() {
        Agent agent = Agent.withTolls(folder);
        agent.call("update_project_tool", "description:First");
        agent.call("update_project_tool", "name:river,description:Second");
        assertEquals(Agent.WORLD.replace("world \"", "/** Second */\nworld \""), agent.text("river.loom"));
        assertAt(agent.call("get_history", "project_name:river"), "active_version", "3");
    }

    @Test
    void aPromotedWhatIfIsCanonUnderItsOwnLabel() {
        Agent agent = Agent.withTolls(folder);
        JsonObject kept = agent.call("save_whatif", "interventions:['BramLies=false']");
        agent.call("promote_branch", "description:Honest,version_row_id:" + kept.get("version_row_id"));
        assertAt(agent.call("audit_log", ""), "activities.0.label", "Honest");
        assertAt(agent.call("inspect", "node_id:OdaInspects"), "details.possible", "false");
    }

    @ParameterizedTest
    @ValueSource(strings = { "\"Zoll\"", "“Zoll”", "”Zoll”", "„Zoll“", "«Zoll»" })
    void aTitleIsFoundInAnyQuotes(String title) {
        Agent agent = new Agent(folder).put("a.loom", "/* A note. */\nworld " + title + " entity A\n");
        assertAt(agent.call("update_project_tool", "project_name:zoll,description:Short"), "title", "Zoll");
        assertEquals("/* A note. */\n/** Short */\nworld " + title + " entity A\n", agent.text("a.loom"));
    }

    @Test
    void filesThatIncludeEachOtherCanStillBeFound() {
        Agent agent = new Agent(folder).put("a.loom", "include \"b.loom\"").put("b.loom", "include \"a.loom\"");
        assertAt(agent.call("check", ""), "issues.0.code", "include-cycle");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            channel_renames:{Tube:'The pipe'} | BramLies | details.via_channel_id | 'The pipe'
            node_renames:{Oda:Ada} | OdaSigns | details.actor_ids | [Ada]
            drop_event_ids:[SaltFound] | Oda | details.traits.guilt.value | 0.1
            drop_channel_ids:[Tube] | BramLies | details.via_channel_id | null
            update_event_fields:{OdaSigns:{actor_ids:[Oda,Ilse]}} | OdaSigns | details.actor_ids | [Oda,Ilse]
            update_event_fields:{SaltFound:{fabula_time:45,description:'A "find"'}} | SaltFound | name | 'A "find"'
            update_event_fields:{BramLies:{via_channel_id:null}} | BramLies | details.via_channel_id | null
            update_entity_location:{Ilse:House} | Ilse | details.location_id | House
            add_state_timeline_entries:{Bram:[{fabula_time:40,triggered_by:SaltFound,status:ill,traits:{greed:\
            {value:0.2}},beliefs_added:[{target_id:Ilse,perceived_state:'She knows'}]}]} | Bram | details.status | ill
            add_causal_edges:[{source_id:BramLies,target_id:OdaSigns,causality_type:chain_reaction,causal_force:8,\
            mechanism:'a lie',evidence_strength:strong}] | OdaSigns | causes.0.mechanism | 'a lie'
            add_causal_edges:[{source_id:Lamp,target_id:OdaSigns,causality_type:affordance_gate}] | Lamp \
            | effects.0.target_id | OdaSigns
            add_causal_edges:[{source_id:SaltFound,target_id:Bram,causality_type:mutation,trait_target:greed,\
            trait_delta:-0.2}] | Bram | causes.0.trait_delta | -0.2
            add_causal_edges:[{source_id:SaltFound,target_id:Bram,causality_type:mutation_social,trait_target:fear,\
            rel_counterpart_id:Ilse,trait_delta:0.5}] | Bram | causes.0.rel_counterpart_id | Ilse
            add_causal_edges:[{source_id:Tax,target_id:Bram,causality_type:ambient_propagation,trait_target:greed,\
            trait_delta:0.1}] | Tax | effects.0.trait_target | greed
            drop_causal_edges:[{source_id:SaltHidden,target_id:SaltFound}] | SaltFound | causes | []
            add_social_edges:[{source_entity_id:Bram,target_entity_id:Ilse,metrics:{fear:{value:0.6}}}] | Bram \
            | details.relationships.0.fear | 0.6
            drop_social_edges:[{source_entity_id:Oda,target_entity_id:Bram}] | Oda | details.relationships | []
            add_spatial_edges:[{source_id:Ferry,target_id:Island,is_locked:true}] | Island \
            | details.paths.0.is_locked | true
            drop_spatial_edges:[{source_id:House,target_id:Ferry}] | Ferry | details.paths | []
            add_channels:{Post:{name:Letters,participant_ids:[Oda,Ilse],intelligibility:{Ilse:0.5},\
            directionality:simplex}} | Post | details.channel.intelligibility.Ilse | 0.5
            """)
    void everyKeyOfAPatchWorks(String patch, String node, String path, String expected) {
        Agent agent = Agent.withTolls(folder);
        assertAt(agent.call("patch_world_state", "patch:{" + patch + "}"), "sound", "true");
        assertAt(agent.call("inspect", "node_id:" + node), path, expected);
        assertTrue(agent.text("tolls.loom").startsWith("// The author's own comment.\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drop_event_ids:[Nothing] | Nothing is called Nothing
            update_event_fields:{SaltHidden:{fabula_time:99}} | update_event_fields: That would give the world a fault
            update_event_fields:{SaltHidden:{colour:red}} | no field colour
            add_state_timeline_entries:{Nobody:[{fabula_time:1}]} | add_state_timeline_entries:
            add_causal_edges:[{source_id:Oda}] | target_id
            add_concerns:{} | no engine reads them
            """)
    void aPatchIsAllOrNothing(String patch, String expected) {
        Agent agent = Agent.withTolls(folder);
        assertHas(expected, agent.refusal("patch_world_state", "patch:{node_renames:{Lamp:Light}," + patch + "}"));
        assertEquals(Agent.WORLD, agent.text("tolls.loom"));
    }

    @Test
    void aPatchOfAnEarlierVersionIsItsChildAndARefusedOneLeavesTheFiles() {
        Agent agent = Agent.withTolls(folder);
        agent.call("edit_source", "old_text:greed,new_text:need");
        agent.refusal("patch_world_state", "version:1,patch:{drop_event_ids:[Nothing]}");
        assertHas("need", agent.text("tolls.loom"));
        assertAt(agent.call("patch_world_state", "version:1,patch:{node_renames:{Lamp:Light}}"), "ancestor", "1");
        assertHas("greed", agent.text("tolls.loom"));
        assertAt(agent.call("delete_version", "version:2,cascade:true"), "deleted", "[2]");
        agent.refusal("delete_version", "version:1,cascade:true");
        assertEquals(2, agent.call("get_history", "").getAsJsonArray("versions").size());
    }

    @Test
    void aJsonWorldIsImportedPatchedAndKeepsItsUnknownKeys() {
        Agent agent = Agent.withTolls(folder);
        JsonObject json = JsonParser.parseString(agent.call("export_world", "").get("text").getAsString())
                .getAsJsonObject();
        json.add("propositions", JsonParser.parseString("[{proposition_id:PROP_SALT}]"));
        at(json, "entities.ENT_Oda").getAsJsonObject().add("concerns", JsonParser.parseString("[{concern_id:C}]"));
        agent.call("import_world", "project_name:'w.json',text:" + Agent.quoted(json.toString()));
        agent.call("patch_world_state", "project_name:w,patch:{event_renames:{EVT_OdaSigns:EVT_SIGNS}}");
        assertHas("\"id\": \"EVT_SIGNS\"", agent.text("w.json"));
        assertAt(agent.call("discover", "project_name:w,scope:propositions"), "propositions.0.proposition_id",
                "PROP_SALT");
        assertAt(agent.call("discover", "project_name:w,scope:concerns"), "concerns.0.id", "ENT_Oda");
    }
}
