package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.ADDS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.util.List;
import java.util.Optional;

import com.google.gson.JsonObject;
import org.loom.api.operations.Authoring;
import org.loom.api.operations.Ingesting;
import org.loom.api.projects.Project;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.ingest.Ingestion;
import org.loom.llm.Models;
import org.loom.llm.Role;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;
import org.loom.story.Story;

/** Tools in which the user's model reads prose into a world. */
final class ProseTools {
    private static final Param<String> TEXT = Param.text("text", "The story, in prose.");
    private static final Param<String> NEW_PROJECT = Param.text("project_name", "Default \"MCP Project\".");
    private static final Param<String> FIRST_LABEL = Param.text("label", "A label for the first version.");
    private static final Param<String> LABEL = Param.text("description", "A label for the new version.");
    private static final Param<List<String>> FOCUS = Param.texts("focus_entity_ids",
            "Checked, and otherwise not needed: the model is shown the whole cast.");
    private static final Param<String> AFTER = Param.text("insert_after_event_id",
            "The event that the passage follows. Default: the end.");
    private static final Param<Long> TIME = Param.id("insert_at_fabula_time",
            "Or a time: the passage follows the last event by then.");

    private ProseTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(ADDS, "ingest", """
                        Has the user's model make a new project from prose. It takes many requests, and the same call
                        resumes one that failed. With no model, write the world yourself with write_source.""")
                        .callingOut().taking(TEXT.required(), NEW_PROJECT, FIRST_LABEL, Call.MAX_CHARS)
                        .doing(ProseTools::ingest),
                Tool.of(REPLACES, "write", """
                        Has the user's model read a passage of the author's own, and adds its events to the world as a
                        new version. A plot hole that it opens is reported, and merged all the same. It only adds: to
                        replace events, drop them first with patch_world_state.""").callingOut()
                        .taking(SceneTools.PROSE.required(), LABEL, FOCUS, AFTER, TIME, SceneArguments.POLICY)
                        .taking(Call.WORLD).doing(ProseTools::write));
    }

    private static Object ingest(Call call) {
        Project project = call.folder().vacancy(call.get(NEW_PROJECT, "MCP Project"));
        Models models = Models.open(call.monitor());
        models.require(Role.EXTRACTION);
        call.folder().makeRoomFor(project.root());
        call.folder().checkAllIn(Ingesting.cacheOf(project.root()));
        JsonObject made = Results.joined(Ingesting.ingest(new Source("text", call.get(TEXT)), project.root(),
                Ingestion.DEFAULT, Optional.of(Ingesting.cacheOf(project.root())), false, models));
        // The world's text gives each event's passage.
        made.remove("sources");
        Saved saved = project.versions().save(Notes.of("ingest", call.get(FIRST_LABEL, "")));
        return Results.joined(ProjectTools.Entry.of(project), VersionTools.saved(project, saved), made,
                SourceTools.verdict(call.worlds().open(project.root()), false));
    }

    private static Object write(Call call) {
        Project project = call.project();
        Authoring.Written written = SceneTools.onVersion(call, project, world -> {
            Story story = world.story();
            call.all(FOCUS).forEach(story::entity);
            Optional<String> after = call.find(TIME).map(time -> story.canon().stream()
                    .filter(event -> event.time() <= time).reduce((earlier, later) -> later)
                    .orElseThrow(() -> new BadInputException("A passage follows an event, and none has happened by "
                            + time + ".")).id()).or(() -> call.find(AFTER));
            return Authoring.write(project.root(), world, call.get(SceneTools.PROSE),
                    after.isEmpty() ? null : after.get(), call.get(LABEL, ""), SceneTools.policy(call),
                    Models.open(call.monitor()));
        });
        Saved saved = written.saved();
        return Results.joined(written, Results.named("saved", saved != null),
                saved == null ? new JsonObject() : VersionTools.saved(project, saved));
    }
}
