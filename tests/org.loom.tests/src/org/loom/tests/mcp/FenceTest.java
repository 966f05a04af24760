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

import com.google.gson.JsonObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loom.tests.Cli;

/** No path, link, include or stored version leads outside the folder. All files here are the test's own. */
class FenceTest {
    private static final String PRIVATE = "world \"Private\"\nentity Confidant\n";
    private static final String OUTSIDE = "outside the folder";

    @TempDir
    Path top;
    private Agent agent;
    private Path other;

    @BeforeEach
    void layOut() throws IOException {
        agent = Agent.withTolls(top.resolve("served"));
        // Its name begins with that of the served folder, which a comparison of strings would let through.
        other = new Agent(top.resolve("served-not")).put("private.loom", PRIVATE).folder();
        link("door", other);
        link("alias.loom", other.resolve("private.loom"));
        link("dangling.loom", other.resolve("new.loom"));
        link("ring.loom", Path.of("ring.loom"));
    }

    @AfterEach
    void nothingOutsideHasChanged() throws IOException {
        try (Stream<Path> files = Files.list(other)) {
            assertEquals(List.of(other.resolve("private.loom")), files.toList());
        }
        assertEquals(PRIVATE, Files.readString(other.resolve("private.loom")));
    }

    private void link(String name, Path target) throws IOException {
        assumeTrue(top.getFileSystem().supportedFileAttributeViews().contains("posix"), "Skipped: it needs links");
        Files.createSymbolicLink(agent.folder().resolve(name), target);
    }

    @ParameterizedTest
    @ValueSource(strings = { "../served-not/private.loom", "..\\served-not\\private.loom", "OTHER/private.loom",
        "door/private.loom", "door/new/deep.loom", "alias.loom", "dangling.loom", "none/../door/private.loom",
        "ring.loom" })
    void noPathLeadsOut(String written) {
        String path = Agent.quoted(written.replace("OTHER", other.toString()));
        for (String call : List.of("check project_name:", "read_source file:", "write_source text:a,file:",
                "edit_source old_text:entity,new_text:object,file:", "import_world project_name:a,file:",
                "import_world project_name:", "export_world file:", "fork new_name:", "delete_project project_name:",
                "update_project_tool name:", "write_source project_name:tolls,text:a,file:")) {
            assertHas(OUTSIDE, agent.refusal(call.split(" ")[0], call.split(" ")[1] + path));
        }
        String include = Agent.quoted("include " + path);
        JsonObject result = agent.call("write_source", "file:'a.loom',text:" + include);
        assertHas(OUTSIDE, Agent.at(result, "issues.0.message").getAsString());
        assertAt(agent.call("open_project", "project_name:a,version:1"), "entities", "{}");
        assertHas(OUTSIDE, agent.refusal("whatif", "project_name:tolls,insertions:[" + include + "]"));
        assertHas(OUTSIDE, agent.result("import_world", "project_name:b,text:" + include, true).toString());
    }

    @Test
    void linksThatLeadOutAreNotListedAndThoseThatStayInWork() throws IOException {
        link("same.loom", Path.of("tolls.loom"));
        assertEquals(List.of("same", "tolls"), agent.call("list_projects", "").getAsJsonArray("projects").asList()
                .stream().map(project -> Agent.at(project, "project_name").getAsString()).toList());
        assertAt(agent.call("check", "project_name:same"), "sound", "true");
    }

    @Test
    void aMissingIncludeSuggestsNoFileFromOutside() {
        agent.put("a.loom", "include \"../served-not/privat.loom\"");
        assertFalse(agent.call("check", "project_name:a").toString().contains("private"));
    }

    @Test
    void aSideFileThatIsALinkIsNotFollowed() throws IOException {
        link("tolls.loom.history", other.resolve("store"));
        assertHas(OUTSIDE, agent.refusal("edit_source", "old_text:greed,new_text:need"));
        link(".loom-trash", other);
        assertHas(OUTSIDE, agent.refusal("delete_project", "project_name:tolls"));
        assertEquals(Agent.WORLD, agent.text("tolls.loom"));
    }

    @Test
    void aVersionThatHoldsAFileOutsideIsNeitherCheckedOutNorShown() throws IOException {
        Path chapter = Files.writeString(other.resolve("chapter.loom"), "entity Confidant\n");
        agent.put("a.loom", "include \"../served-not/chapter.loom\"\n");
        assertEquals(0, Cli.run("history", "save", agent.folder().resolve("a.loom")).exit());
        Files.delete(chapter);
        assertHas(OUTSIDE, agent.refusal("set_active_version", "project_name:a,version:1"));
        assertAt(agent.call("open_project", "project_name:a,version:1"), "entities", "{}");
    }

    @Test
    void onlyWorldsAreReadOrWrittenInside() {
        agent.put("notes.txt", "entity Confidant").put("package.json", "{}").put("a.loom", "include \"notes.txt\"");
        assertHas(".loom or .json", agent.refusal("read_source", "project_name:a,file:'notes.txt'"));
        assertHas(".loom or .json", agent.refusal("write_source", "project_name:a,file:'run.sh',text:a"));
        assertHas("hidden", agent.refusal("write_source", "file:'.config/settings.json',text:a"));
        assertHas("not a world", agent.refusal("write_source", "file:'package.json',text:a"));
        assertHas("not a world", agent.refusal("write_source", "file:'settings.json',text:'{}'"));
        assertHas("not a world", agent.refusal("delete_project", "project_name:'package.json'"));
        agent.refusal("export_world", "project_name:tolls,file:'package.json'");
        assertEquals("{}", agent.text("package.json"));
    }
}
