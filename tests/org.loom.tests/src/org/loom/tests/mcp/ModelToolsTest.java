package org.loom.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.loom.tests.mcp.Agent.assertAt;
import static org.loom.tests.mcp.Agent.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.tests.llm.ScriptedServer;

/** The tools that call a provider, with none and with a scripted one. */
class ModelToolsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({ "ingest,text:a,LOOM_PROVIDER", "ask,question:a,LOOM_PROVIDER", "write,prose:a,LOOM_PROVIDER",
        "narrate,instruction:a,LOOM_PROVIDER", "research_topic,topic:a,TAVILY_API_KEY" })
    void withNoProviderItSaysWhatToSetAndWritesNothing(String tool, String arguments, String variable)
            throws IOException {
        assertHas(variable, Agent.withTolls(folder).refusal(tool, arguments));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(1, files.count());
        }
    }

    @Test
    void theSpeechOfARequestReachesTheWriterAndNoKeyReachesTheClient() {
        try (ScriptedServer server = ScriptedServer.start()) {
            Scripts.on(server);
            Agent agent = Agent.withTolls(folder);
            assertAt(agent.call("narrate", "instruction:'The signing',mode:observe,speaker_id:Bram,"
                    + "addressee_ids:[Oda],via_channel_id:Tube"), "saved", "true");
            assertHas("The speaker is Bram. The words are addressed to Oda. They pass over the tube.",
                    server.requests("render").get(0).body().toString());
            assertFalse(agent.call("get_research_status", "").toString().contains(ScriptedServer.KEY));
        }
    }

    @Test
    void aLinkInTheCacheOfAnIngestionIsNotFollowed() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "Skipped: it needs links");
        Agent agent = new Agent(folder.resolve("served")).put("a.loom.cache/kept.json", "{}");
        Files.createSymbolicLink(folder.resolve("served/a.loom.cache/reply.json"), folder.resolve("elsewhere.json"));
        try (ScriptedServer server = ScriptedServer.start()) {
            assertHas("outside the folder", agent.refusal("ingest", "project_name:a,text:'Once.'"));
            assertEquals(List.of(), server.requests());
        }
    }
}
