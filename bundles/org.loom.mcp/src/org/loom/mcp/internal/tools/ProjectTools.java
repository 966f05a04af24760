package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.ADDS;
import static org.loom.mcp.internal.Tool.Impact.READS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Format;
import org.loom.api.projects.Draft;
import org.loom.api.projects.Heading;
import org.loom.api.projects.Project;
import org.loom.api.projects.ProjectFiles;
import org.loom.api.reading.Overview;
import org.loom.facts.BadInputException;
import org.loom.history.Notes;
import org.loom.history.VersionTree;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;

/** Tools for whole projects. */
public final class ProjectTools {
    private static final Param<String> NEW_PROJECT = Param.text("project_name",
            "The new project. It is a .loom file, unless the name ends in .json.");
    private static final Param<String> TEXT = Param.text("text", "A whole world, as .loom text or the paper's JSON.");
    private static final Param<String> FROM_FILE = Param.text("file", "Or a .loom or .json file in the folder.");
    private static final Param<String> TO_FILE = Param.text("file",
            "A new .loom or .json file in the folder to write. Default: return the text.");
    private static final Param<Format> FORMAT = Param.choice("format", "Of the returned text. Default json.",
            EnumSet.allOf(Format.class));
    private static final Param<String> NEW_NAME = Param.text("new_name", "Default: the name, then \" copy\".");
    private static final Param<String> NAME = Param.text("name", "A new file name. The project_id changes with it.");
    private static final Param<String> DESCRIPTION = Param.text("description", "Kept as a comment before the title.");

    /** A project in a list. */
    record Entry(int projectId, String projectName, String file, String title, String description) {
        static Entry of(Project project) {
            Heading heading = Heading.of(project);
            return new Entry(project.id(), project.name(), project.file(), heading.title(), heading.description());
        }
    }

    /** @param version the one shown, or the one that the files were edited from; null if none is saved yet */
    private record Standing(List<String> files, @Nullable Integer version, @Nullable Integer latestVersion,
            boolean unsaved) {
    }

    private ProjectTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(READS, "list_projects", "Lists the story worlds in the folder. Start here.")
                        .taking(Call.MAX_CHARS).doing(ProjectTools::list),
                Tool.of(READS, "open_project", """
                        Gives the ids and names of a world's characters, places, objects, channels and events, its
                        files, and its current and latest version. Other tools take these ids.""")
                        .taking(Call.WORLD).doing(ProjectTools::open),
                Tool.of(ADDS, "import_world", """
                        Makes a new project from .loom text or the paper's world JSON, and checks it. With neither text
                        nor file it makes a small starter world. No model is called; for prose use ingest.""")
                        .taking(NEW_PROJECT.required(), TEXT, FROM_FILE).doing(ProjectTools::importWorld),
                Tool.of(ADDS, "export_world", """
                        Gives a whole world as the paper's JSON or as one .loom text, a page at a time, or writes it to
                        a new file. It never overwrites.""")
                        .taking(FORMAT, TO_FILE, Excerpt.FROM, Excerpt.TO).taking(Call.WORLD)
                        .doing(ProjectTools::export),
                Tool.of(ADDS, "fork", "Copies a project's files, without its history, to a new project.")
                        .taking(NEW_NAME).taking(Call.PROJECT).doing(call -> Entry.of(files(call).fork(call.project(),
                                call.get(NEW_NAME, call.project().name().replaceFirst("\\.json$", "") + " copy")))),
                Tool.of(REPLACES, "update_project_tool", "Renames a project, with its history, or describes it.")
                        .taking(NAME, DESCRIPTION).taking(Call.PROJECT).doing(ProjectTools::update),
                Tool.of(REPLACES, "delete_project", """
                        Removes a project and its history, by moving them to the folder's .loom-trash. The project must
                        be named.""").taking(Call.PROJECT).doing(ProjectTools::delete));
    }

    public static Object list(Call call) {
        return Results.named("projects", call.folder().projects().stream().map(Entry::of).toList());
    }

    public static Object open(Call call) {
        Project project = call.project();
        World world = call.world(project);
        VersionTree tree = project.versions().tree();
        Optional<Integer> asked = call.find(Call.VERSION);
        return Results.joined(Entry.of(project), new Standing(
                Draft.files(world).stream().map(call.folder()::nameOf).toList(),
                asked.isPresent() ? asked.get() : tree.active(),
                tree.versions().isEmpty() ? null : Integer.valueOf(VersionTools.latest(tree)),
                asked.isEmpty() && tree.unsaved()), Overview.of(world));
    }

    private static Object importWorld(Call call) {
        String name = call.get(NEW_PROJECT);
        Path root = call.folder().vacancy(name).root();
        if (call.find(TEXT).isPresent() && call.find(FROM_FILE).isPresent()) {
            throw new BadInputException("Give text or file, not both.");
        }
        Optional<World> world = call.find(FROM_FILE).map(call.folder()::file).map(World::open)
                .or(() -> call.find(TEXT).map(text -> World.of(root.resolveSibling(
                        text.stripLeading().startsWith("{") ? "text.json" : "text.loom").toString(), text)));
        Project project = world.isEmpty() ? files(call).start(name)
                : files(call).create(name, world.get(), Notes.of("import", ""));
        World made = call.worlds().open(project.root());
        return Results.joined(Entry.of(project), Results.named("counts", Overview.of(made).counts()),
                SourceTools.verdict(made, false));
    }

    private static Object export(Call call) {
        Optional<Path> file = call.find(TO_FILE).map(call.folder()::file);
        if (file.isEmpty()) {
            return Excerpt.of(ProjectFiles.text(call.world(), call.get(FORMAT, Format.JSON)), call);
        } else if (call.find(FORMAT).filter(format -> format != Format.of(call.get(TO_FILE))).isPresent()) {
            throw new BadInputException("format and the file's extension disagree. Leave format out.");
        }
        files(call).export(call.world(), file.get());
        return Results.named("file", call.folder().nameOf(file.get()));
    }

    private static Object update(Call call) {
        Project old = call.project();
        if (call.find(NAME).isEmpty() && call.find(DESCRIPTION).isEmpty()) {
            throw new BadInputException("Give a name, a description or both.");
        }
        // A description that would be refused must be refused before anything is renamed.
        call.find(DESCRIPTION).ifPresent(text -> files(call).described(old, text));
        Project project = call.find(NAME).map(name -> files(call).rename(old, name)).orElse(old);
        call.find(DESCRIPTION).ifPresent(text -> files(call).described(project, text)
                .commit(Notes.of("edit", "A new description")));
        return Entry.of(project);
    }

    private static Object delete(Call call) {
        if (!call.namesProject()) {
            throw new BadInputException("Name the project to delete, by project_id or project_name.");
        }
        Project project = call.project();
        return Results.joined(Results.named("deleted", project.name()),
                Results.named("moved_to", files(call).remove(project)));
    }

    private static ProjectFiles files(Call call) {
        return new ProjectFiles(call.folder());
    }
}
