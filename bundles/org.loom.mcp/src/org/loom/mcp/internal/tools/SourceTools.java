package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.READS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.loom.api.World;
import org.loom.api.operations.CheckReport;
import org.loom.api.operations.Format;
import org.loom.api.projects.Draft;
import org.loom.api.projects.Patching;
import org.loom.api.projects.Project;
import org.loom.api.projects.WorldPatch;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.history.Notes;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Schemas;
import org.loom.mcp.internal.Texts;
import org.loom.mcp.internal.Tool;

/** Tools that read, check and change the text of a world. */
final class SourceTools {
    private static final Param<String> FILE = Param.text("file",
            "A path in the folder, as issues give it. Default: the project's root file.");
    private static final Param<Boolean> STRICT = Param.flag("strict", "Fail on warnings too.");
    private static final Param<String> OLD = Param.text("old_text", "The exact text to replace.");
    private static final Param<String> NEW = Param.text("new_text", "What takes its place; may be empty.");
    private static final Param<Boolean> ALL = Param.flag("replace_all", "Else old_text must stand exactly once.");
    private static final Param<String> TEXT = Param.text("text", "The file's whole new text.");
    private static final Param<Boolean> DRY_RUN = Param.flag("dry_run", "Only check the result; write nothing.");
    private static final Param<String> LABEL = Param.text("description", "A label for the new version.");
    private static final Param<JsonObject> PATCH = Param.object("patch",
            "Renames come first, and the other keys use the new ids.")
            .shaped(JsonParser.parseString(Texts.of("patch.schema.json")).getAsJsonObject());

    /** @param passed no error; and if the check was strict, no warning */
    private record Verdict(boolean passed, boolean sound) {
    }

    private SourceTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(READS, "check", """
                        Finds a world's errors, plot holes (a dead actor, a secret that nobody could know, a place out
                        of reach) and failed story tests, each with its file and line.""")
                        .taking(STRICT).taking(Call.WORLD).doing(call -> verdict(call.world(), call.is(STRICT))),
                Tool.of(READS, "get_language_guide", "Explains the .loom language. Read it before you write any.")
                        .doing(call -> Results.named("text", Texts.of("language.md"))),
                Tool.of(READS, "read_source", "Gives the text of one of a project's files, a page at a time.")
                        .taking(FILE, Excerpt.FROM, Excerpt.TO).taking(Call.WORLD).doing(SourceTools::read),
                Tool.of(REPLACES, "edit_source", """
                        Replaces a passage in one of a project's files, and returns the issues of the world as it then
                        is. It writes even if there are errors, and saves a version, so set_active_version can undo
                        it.""").taking(OLD.required(), NEW.required(), ALL, FILE, DRY_RUN, LABEL).taking(Call.PROJECT)
                        .doing(call -> change(call,
                                (draft, file) -> draft.replace(file, call.get(OLD), call.get(NEW), call.is(ALL)))),
                Tool.of(REPLACES, "write_source", """
                        Writes a whole file, and returns the issues as edit_source does. With a new file and no project
                        it makes a project; with a project it makes a chapter, for the root file to include.""")
                        .taking(TEXT.required(), FILE, DRY_RUN, LABEL).taking(Call.PROJECT)
                        .doing(call -> change(call, (draft, file) -> draft.put(file, call.get(TEXT)))),
                Tool.of(REPLACES, "patch_world_state", """
                        Renames, drops, updates and links nodes, in the terms of the paper's JSON, with no model. Every
                        reference follows, and comments stay. It is all or nothing, refuses to add an error, and saves
                        a version. To add an event or a character, use edit_source.""")
                        .taking(PATCH.required(), LABEL).taking(Call.WORLD).doing(SourceTools::patch));
    }

    static JsonObject verdict(World world, boolean strict) {
        // Errors first, as a long list loses its end.
        CheckReport report = CheckReport.of(world.check().stream()
                .sorted(Comparator.comparing(finding -> !finding.isError())).toList());
        return Results.joined(new Verdict(report.passes(strict), world.isSound()), report);
    }

    private static Project project(Call call) {
        return call.namesProject() || call.find(FILE).isEmpty() ? call.project()
                : call.folder().ownerOf(call.folder().file(call.get(FILE)));
    }

    private static Object read(Call call) {
        Project project = project(call);
        Path file = call.find(FILE).map(call.folder()::file).orElse(project.root());
        World world = call.world(project);
        List<Path> files = Draft.files(world);
        String name = call.folder().nameOf(file);
        Format.of(name);
        if (!files.contains(file)) {
            throw new BadInputException(name + " is no part of this project, whose files are "
                    + Names.list(files.stream().map(call.folder()::nameOf).toList(), "and") + ".");
        }
        return Results.joined(Results.named("file", name),
                Excerpt.of(world.reading().sources().get(files.indexOf(file)).text(), call));
    }

    private static Object change(Call call, BiFunction<Draft, Path, Draft> edit) {
        Project project = project(call);
        Path file = call.find(FILE).map(call.folder()::file).orElse(project.root());
        Draft draft = edit.apply(new Draft(call.folder(), project), file);
        World world = draft.world();
        JsonObject result = Results.joined(Results.named("project_name", project.name()),
                Results.named("file", call.folder().nameOf(file)), Results.named("written", !call.is(DRY_RUN)),
                Results.named("included", Draft.files(world).contains(file)), verdict(world, false));
        return call.is(DRY_RUN) ? result : Results.joined(result,
                VersionTools.saved(project, draft.commit(Notes.of("edit", call.get(LABEL, "")))));
    }

    private static Object patch(Call call) {
        JsonObject json = call.get(PATCH);
        json.keySet().stream().filter(key -> key.contains("proposition") || key.contains("concern")).findFirst()
                .ifPresent(key -> {
                    throw new BadInputException(key + ": Loom keeps the propositions and concerns of an imported "
                            + "world, but no engine reads them and no patch changes them. Use edit_source.");
                });
        Schemas.check(PATCH, json);
        WorldPatch patch = new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
                .create().fromJson(json, WorldPatch.class);
        Project project = call.project();
        Patching.Patched patched = call.fromVersion(project,
                () -> Patching.apply(call.folder(), project, patch, call.get(LABEL, "")));
        return Results.joined(Results.named("changes", patched.changes()), VersionTools.saved(project, patched.saved()),
                verdict(call.worlds().open(project.root()), false));
    }
}
