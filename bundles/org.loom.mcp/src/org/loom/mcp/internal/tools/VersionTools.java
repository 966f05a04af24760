package org.loom.mcp.internal.tools;

import static org.loom.mcp.internal.Tool.Impact.ADDS;
import static org.loom.mcp.internal.Tool.Impact.READS;
import static org.loom.mcp.internal.Tool.Impact.REPLACES;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Versions;
import org.loom.api.projects.Lineage;
import org.loom.api.projects.Project;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.history.Contents;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.history.Version;
import org.loom.history.VersionTree;
import org.loom.mcp.internal.Call;
import org.loom.mcp.internal.Param;
import org.loom.mcp.internal.Results;
import org.loom.mcp.internal.Tool;
import org.loom.model.Branch;

/** Tools for the tree of versions. */
public final class VersionTools {
    private static final Param<Long> ROW = Param.id("version_row_id", "From get_history; it also names the project.");
    private static final Param<Integer> NUMBER = number("version", "Or the version's number in the project.");
    private static final Param<Integer> SHOWN = number("version", "Give only this version, in full.");
    private static final Param<Integer> A = number("version_a", "The earlier version.");
    private static final Param<Integer> B = number("version_b", "Default: the files as they are now.");
    private static final Param<Integer> FROM = number("from_version", "The version to go on from.");
    private static final Param<Long> ANCESTOR = Param.id("new_ancestor_id", "A version_row_id, or a version's number.");
    private static final Param<Boolean> CASCADE = Param.flag("cascade", "Delete its descendants too.");
    private static final Param<String> LABEL = Param.text("description", "A label for the new version.");
    private static final List<Param<?>> ONE = List.of(ROW, NUMBER, Call.PROJECT_ID, Call.PROJECT_NAME);
    private static final int ACTIVITIES = 50;

    /** @param unsavedWork the version in which changed files were saved first, if there were any */
    private record Kept(int version, long versionRowId, @Nullable Integer ancestor, @Nullable Long ancestorId,
            Branch worldId, boolean created, @Nullable Integer unsavedWork) {
    }

    private record Active(@Nullable Integer activeVersion, @Nullable Long versionRowId, boolean unsaved) {
    }

    private record Run(String label, Branch worldId, int rootVersion, int headVersion, long headVersionRowId,
            int length, @Nullable Integer forkedFrom) {
    }

    /** One version of one project. */
    private record Named(Project project, int version) {
        Versions versions() {
            return project.versions();
        }
    }

    private VersionTools() {
    }

    static List<Tool> all() {
        return List.of(
                Tool.of(READS, "get_history", "Gives the tree of versions, or one version's prose, query and changes.")
                        .taking(SHOWN, Call.MAX_CHARS).taking(Call.PROJECT)
                        .doing(call -> call.find(SHOWN).isEmpty() ? tree(call.project()) : history(call)),
                Tool.of(READS, "list_branches", "Gives each line of versions: its label, root, head and length.")
                        .taking(Call.PROJECT).doing(VersionTools::branches),
                Tool.of(READS, "diff_versions", """
                        Compares two versions by meaning: events, nodes, links, final states, traits, beliefs and
                        scores.""").taking(A.required(), B, Call.MAX_CHARS).taking(Call.PROJECT)
                        .doing(call -> call.project().versions().diff(call.get(A), call.orNull(B))),
                Tool.of(READS, "audit_log", """
                        Gives the last 50 versions made, newest first, with what made each; or one version's notes and
                        audit.""").taking(SHOWN, Call.MAX_CHARS).taking(Call.PROJECT).doing(VersionTools::log),
                Tool.of(READS, "get_active_version", "Says which version the files are, or were edited from.")
                        .taking(Call.PROJECT).doing(call -> active(call.project(), call.project().versions().tree())),
                Tool.of(ADDS, "save_version", "Saves the files as a version, unless they are the active one already.")
                        .taking(LABEL).taking(Call.PROJECT).doing(call -> saved(call.project(),
                                call.project().versions().save(Notes.of("save", call.get(LABEL, ""))))),
                Tool.of(REPLACES, "set_active_version", """
                        Puts a version's files on disk, after saving unsaved work. With no version, the latest. To only
                        read a version, pass it to a reading tool instead.""")
                        .taking(ONE).doing(VersionTools::activate),
                Tool.of(REPLACES, "branch", "Starts a new child of an earlier version, and puts its files on disk.")
                        .taking(FROM.required(), LABEL).taking(Call.PROJECT).doing(VersionTools::branch),
                Tool.of(REPLACES, "promote_branch", """
                        Makes a shadow version canon: copies it onto the factual head and puts its files on disk. The
                        original stays. A kept what-if has none of the author's comments.""")
                        .taking(ONE).taking(LABEL).doing(VersionTools::promote),
                Tool.of(REPLACES, "delete_version", """
                        Deletes a version for good, but never the first. Its children move up. No file changes.""")
                        .taking(ONE).taking(CASCADE).doing(VersionTools::delete),
                Tool.of(REPLACES, "reparent_version", "Moves a version under another. It refuses a cycle.")
                        .taking(ANCESTOR.required()).taking(ONE).doing(VersionTools::reparent));
    }

    public static Object tree(Project project) {
        VersionTree tree = project.versions().tree();
        return Results.joined(active(project, tree),
                Results.named("versions", tree.versions().stream().map(each -> row(project, each)).toList()));
    }

    static JsonObject saved(Project project, Saved saved) {
        Integer ancestor = saved.ancestor();
        return Results.joined(new Kept(saved.version(), project.rowId(saved.version()), ancestor,
                ancestor == null ? null : Long.valueOf(project.rowId(ancestor)), saved.worldId(), saved.created(),
                saved.unsavedWork()));
    }

    static int latest(VersionTree tree) {
        return tree.versions().stream().mapToInt(Version::version).max()
                .orElseThrow(() -> new BadInputException("This project has no version yet. save_version makes one."));
    }

    /** The number of a version of this project, given as that or as a row. */
    static int numberIn(Project project, long id) {
        if (id < 1 || Project.projectOfRow(id) != 0 && Project.projectOfRow(id) != project.id()) {
            throw new BadInputException(id + " is not a version of the project " + Names.string(project.name()) + ".");
        }
        return Project.versionOfRow(id);
    }

    private static Param<Integer> number(String name, String description) {
        return Param.count(name, description, 1, Integer.MAX_VALUE);
    }

    private static Named named(Call call) {
        Optional<Long> row = call.find(ROW);
        if (row.isPresent() == call.find(NUMBER).isPresent()) {
            throw new BadInputException("Give either version_row_id or version.");
        } else if (row.isEmpty()) {
            return new Named(call.project(), call.get(NUMBER));
        }
        long id = Project.projectOfRow(row.get());
        Project project = call.namesProject() || id == 0 ? call.project() : call.folder().project(id);
        return new Named(project, numberIn(project, row.get()));
    }

    private static JsonObject row(Project project, Version version) {
        return Results.joined(version, Results.named("version_row_id", project.rowId(version.version())));
    }

    private static Active active(Project project, VersionTree tree) {
        Integer active = tree.active();
        return new Active(active, active == null ? null : Long.valueOf(project.rowId(active)), tree.unsaved());
    }

    private static Object history(Call call) {
        Project project = call.project();
        Contents contents = project.versions().contents(call.get(SHOWN));
        Integer ancestor = contents.version().ancestor();
        return Results.joined(row(project, contents.version()), contents.notes(), Results.named("changes",
                ancestor == null ? JsonNull.INSTANCE : project.versions().diff(ancestor, call.get(SHOWN))));
    }

    private static Object log(Call call) {
        Project project = call.project();
        if (call.find(SHOWN).isPresent()) {
            Contents contents = project.versions().contents(call.get(SHOWN));
            return Results.joined(row(project, contents.version()), contents.notes());
        }
        return Results.named("activities", project.versions().tree().versions().stream()
                .sorted(Comparator.comparingInt(Version::version).reversed()).limit(ACTIVITIES)
                .map(each -> row(project, each)).toList());
    }

    private static Object branches(Call call) {
        Project project = call.project();
        return Results.named("branches", new Lineage(project.versions().tree()).runs().stream().map(run -> {
            Version first = run.first();
            int head = run.head().version();
            return new Run(first.ancestor() == null ? "main" : !first.label().isEmpty() ? first.label()
                    : Objects.toString(first.query(), ""), first.worldId(), first.version(), head, project.rowId(head),
                    run.versions().size(), first.ancestor());
        }).toList());
    }

    private static Object activate(Call call) {
        Named named = call.find(ROW).isPresent() || call.find(NUMBER).isPresent() ? named(call)
                : new Named(call.project(), latest(call.project().versions().tree()));
        return saved(named.project(), named.versions().checkout(named.version()));
    }

    private static Object branch(Call call) {
        Project project = call.project();
        Integer unsaved = project.versions().checkout(call.get(FROM)).unsavedWork();
        Saved child = project.versions().save(Notes.of("branch", call.get(LABEL, ""))
                .withQuery("A branch from version " + call.get(FROM)));
        return saved(project, new Saved(child.version(), child.ancestor(), child.worldId(), child.created(), unsaved));
    }

    private static Object promote(Call call) {
        Named named = named(call);
        return saved(named.project(), named.versions().promote(named.version(), call.orNull(LABEL)));
    }

    private static Object delete(Call call) {
        Named named = named(call);
        // The root is refused, and that must come before its descendants are gone.
        boolean cascade = call.is(CASCADE) && named.versions().contents(named.version()).version().ancestor() != null;
        List<Integer> doomed = cascade ? new Lineage(named.versions().tree()).subtree(named.version())
                : List.of(named.version());
        doomed.forEach(named.versions()::delete);
        return Results.named("deleted", doomed);
    }

    private static Object reparent(Call call) {
        Named named = named(call);
        return row(named.project(),
                named.versions().reparent(named.version(), numberIn(named.project(), call.get(ANCESTOR))));
    }
}
