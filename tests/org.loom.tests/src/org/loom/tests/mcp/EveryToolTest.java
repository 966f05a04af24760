package org.loom.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loom.tests.mcp.Agent.assertAt;
import static org.loom.tests.mcp.Agent.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.facts.io.TextFiles;
import org.loom.tests.Worlds;
import org.loom.tests.llm.ScriptedServer;
import org.loom.tests.promises.JsonKeys;
import org.loom.tests.promises.Promised;

/** Calls every tool and checks one fact of each answer. Whatever a model says here is scripted. */
class EveryToolTest {
    /** Tool, arguments, a path in the result, and the value there. The project has versions 1, 2 (a shadow) and 3. */
    private static final String CALLS = """
            list_projects | | projects.0.title | 'The Toll House'
            open_project | project_name:'the toll house' | counts.possible_events | 1
            import_world | project_name:'sub/new',text:'entity A choice C { by A }' | file | 'sub/new.loom'
            export_world | format:loom,end_line:1,version:1 | next_line | 2
            fork | | project_name | 'tolls copy'
            update_project_tool | name:toll,description:'On the river' | description | 'On the river'
            delete_project | project_name:tolls | moved_to | '.loom-trash/1'
            check | | passed | true
            get_language_guide | | text | ~# The .loom language
            read_source | start_line:2,end_line:2 | text | ~world "The Toll House"
            edit_source | old_text:'because SaltHidden force 7',new_text:'because Salt' | issues.0.line | 16
            write_source | file:'b.loom',text:'entity B' | project_name | b
            patch_world_state | patch:{event_renames:{OdaSigns:Signed}} | version | 4
            inspect | node_id:Oda,at_time:30 | details.traits.guilt.value | 0.1
            search | query:'false flor' | results.0.id | Ferry
            get_relationships | entity_id:Bram | relationships.0.affinity | 0.4
            list_channels | medium:VOICE | channels.0.utterance_count | 1
            get_channel_history | channel_id:Tube | utterances.0.truth_value | 'false'
            who_can_hear | channel_id:Tube | opaque.0.id | Ilse
            trace_causality | node_id:OdaSigns,direction:upstream | upstream.1.source_id | SaltHidden
            knows | entity_id:Oda,event_id:SaltHidden,at_time:OdaSigns | verdict | misled
            observe | focus_entity_ids:[Oda],at_time:30 | objects.0.id | Lamp
            whatif | interventions:['BramLies=false'] | enabled | [OdaInspects]
            save_whatif | interventions:['SaltFound=false'] | world_id | shadow
            why | event_id:OdaSigns,cause_ids:[SaltHidden] | is_cause | true
            independent | left:[SaltHidden],right:[OdaSigns] | d_separated | false
            compute_tension | syuzhet_anchor:SaltFound,target_vector_id:'Oda.traits.guilt' | target_vector.value | 0.7
            score | effects:[mystery],anchors:[2,SaltHidden] | anchors.1.mystery | 0.0
            rank_candidates | targets:['mystery=0'],syuzhet_anchor:OdaSigns | candidates.0.distance | 0.0
            get_brief | interventions:['OdaSigns=false'],syuzhet_anchor:OdaInspects | query_type | intervention
            get_claim_guide | syuzhet_anchor:OdaSigns | schema.type | object
            submit_prose | syuzhet_anchor:OdaSigns,prose:SCENE,claims:CLAIMS | saved | true
            audit | syuzhet_anchor:OdaSigns,prose:SCENE | passed | true
            export_prose | | passages | []
            direct | target_effect:mystery,anchor_after_event_id:OdaSigns,skip_audit:true | rounds | 1
            evaluate | target_effect:mystery | thresholds.3.name | 'affective loss'
            ask | question:'Who signs?',mode:interrogate,pov_entity_id:Oda | evidence_node_ids | [OdaSigns]
            narrate | instruction:'The signing',version:1 | ancestor | 1
            ingest | text:PASSAGE | project_name | 'MCP Project'
            write | prose:PASSAGE,insert_at_fabula_time:35 | version | 4
            research_topic | topic:ferries,provider:tavily | id | R2
            list_world_facts | | facts.0.summary | 'Scripted gist.'
            delete_world_fact | fact_id:R1 | deleted.topic | salt
            get_project_settings | | research_topics | [salt]
            set_project_settings | research_topics:[tolls] | research_topics | [tolls]
            get_research_status | | enabled | true
            author | action:edit,payload:{prose:PASSAGE,branch_policy:none} | saved | false
            get_history | version:2 | changes.events.0.subject | BramLies
            list_branches | | branches.1.forked_from | 1
            diff_versions | version_a:1 | files | ['tolls.loom']
            audit_log | | activities.0.version | 3
            get_active_version | | active_version | 3
            save_version | | created | false
            set_active_version | version:1 | version | 1
            branch | from_version:1 | ancestor | 1
            promote_branch | version:2 | ancestor | 3
            delete_version | version:2 | deleted | [2]
            reparent_version | version:2,new_ancestor_id:3 | ancestor | 3
            discover | scope:channels,payload:{entity_id:Oda} | channels.0.id | Tube
            trace | kind:channel,project_name:tolls,payload:{channel_id:Tube} | total | 1
            manage | action:get_active_version | active_version | 3
            """;

    @TempDir
    Path folder;

    static Stream<List<String>> calls() {
        return CALLS.lines().map(line -> Stream.of(line.split("\\|")).map(String::strip).toList());
    }

    private static Map<String, Boolean> readOnlyHints(Agent agent) {
        return at(agent.ask("tools/list", "{}"), "result.tools").getAsJsonArray().asList().stream()
                .collect(Collectors.toMap(tool -> at(tool, "name").getAsString(),
                        tool -> at(tool, "annotations.readOnlyHint").getAsBoolean()));
    }

    @Test
    void theTableHasEveryTool() {
        assertEquals(new TreeSet<>(readOnlyHints(new Agent(folder)).keySet()),
                calls().map(row -> row.get(0)).collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void theManualNamesEveryTool() {
        String manual = TextFiles.read(Worlds.root().resolve("docs/mcp.md")).text();
        calls().forEach(row -> assertTrue(manual.contains("`" + row.get(0) + "`"), row.get(0)));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void itAnswersAndKeepsToItsHint(List<String> row) throws IOException {
        try (ScriptedServer server = ScriptedServer.start()) {
            Agent agent = withHistory(folder, server);
            Map<Path, Integer> before = contents();
            JsonObject result = call(agent, row);
            if (row.get(3).startsWith("~")) {
                Agent.assertHas(row.get(3).substring(1), at(result, row.get(2)).getAsString());
            } else {
                assertAt(result, row.get(2), row.get(3));
            }
            assertFalse(result.toString().contains(folder.toRealPath().toString()), result.toString());
            assertTrue(before.equals(contents()) || !readOnlyHints(agent).get(row.get(0)), "It is not read-only");
        }
    }

    @Test
    void everyKeyThatWasPromisedIsStillThere() throws IOException {
        List<String> keys = new ArrayList<>();
        try (ScriptedServer server = ScriptedServer.start()) {
            for (List<String> row : calls().toList()) {
                JsonKeys.of(row.get(0) + " ", call(withHistory(folder.resolve(row.get(0)), server), row))
                        .forEach(keys::add);
            }
        }
        Promised.assertKept("tool-keys.txt", keys);
    }

    @Test
    void everyParameterThatWasPromisedIsStillThere() throws IOException {
        List<String> lines = new ArrayList<>();
        for (JsonElement tool : at(new Agent(folder).ask("tools/list", "{}"), "result.tools").getAsJsonArray()) {
            String name = at(tool, "name").getAsString();
            JsonObject schema = at(tool, "inputSchema").getAsJsonObject();
            lines.add(name);
            schema.getAsJsonObject("properties").keySet().forEach(parameter -> lines.add(name + " " + parameter
                    + (String.valueOf(schema.get("required")).contains('"' + parameter + '"') ? " required" : "")));
        }
        Promised.assertKept("tools.txt", lines);
    }

    private static Agent withHistory(Path folder, ScriptedServer server) {
        Scripts.on(server);
        Agent agent = Agent.withTolls(folder);
        agent.exchange(Agent.callOf(1, "save_whatif", "interventions:['BramLies=false']")
                + Agent.callOf(2, "edit_source", "old_text:'greed 0.7',new_text:'greed 0.8'")
                + Agent.callOf(3, "research_topic", "topic:salt"));
        return agent;
    }

    private static JsonObject call(Agent agent, List<String> row) {
        return agent.call(row.get(0), row.get(1).replace("SCENE", Agent.quoted(Agent.SCENE))
                .replace("CLAIMS", Agent.claims("OdaSigns")).replace("PASSAGE", Agent.quoted(Scripts.PASSAGE)));
    }

    private Map<Path, Integer> contents() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(file -> file, file -> Arrays.hashCode(TextFiles.bytes(file))));
        }
    }
}
