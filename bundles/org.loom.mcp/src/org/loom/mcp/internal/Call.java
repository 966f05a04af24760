package org.loom.mcp.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import com.google.gson.JsonObject;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Versions;
import org.loom.api.operations.WorldCache;
import org.loom.api.projects.Folder;
import org.loom.api.projects.Project;
import org.loom.facts.BadInputException;
import org.loom.history.Notes;
import org.loom.llm.Monitor;

/** One call of a tool: its arguments, and the project and the world that they name. */
public record Call(Folder folder, WorldCache worlds, Monitor monitor, JsonObject arguments) {
    public static final Param<Long> PROJECT_ID = Param.id("project_id", "From list_projects.");
    public static final Param<String> PROJECT_NAME = Param.text("project_name",
            "Its path or title. Give this or project_id, unless the folder has one project.");
    public static final Param<Integer> VERSION = Param.count("version", "Default: the files as they are now.", 1,
            Integer.MAX_VALUE);
    public static final Param<Integer> MAX_CHARS = Param.count("max_chars",
            "Shorten the result to this. Default " + Results.CHARS + ".", 1000, Integer.MAX_VALUE);

    /** The parameters that name a project. */
    public static final List<Param<?>> PROJECT = List.of(PROJECT_ID, PROJECT_NAME);
    /** Those that name a version of its world, and bound the answer. */
    public static final List<Param<?>> WORLD = List.of(PROJECT_ID, PROJECT_NAME, VERSION, MAX_CHARS);

    public <T> Optional<T> find(Param<T> param) {
        return param.in(arguments);
    }

    public <T> T get(Param<T> param) {
        return param.required().in(arguments).orElseThrow();
    }

    public <T> T get(Param<T> param, T standard) {
        return find(param).orElse(standard);
    }

    public <T> @Nullable T orNull(Param<T> param) {
        return find(param).orElse(null);
    }

    public <T> List<T> all(Param<List<T>> param) {
        return get(param, List.of());
    }

    public boolean is(Param<Boolean> param) {
        return get(param, false);
    }

    public Call with(JsonObject others) {
        return new Call(folder, worlds, monitor, others);
    }

    public boolean namesProject() {
        return find(PROJECT_ID).isPresent() || find(PROJECT_NAME).isPresent();
    }

    public Project project() {
        Optional<Project> named = find(PROJECT_NAME).map(folder::project);
        Optional<Long> id = find(PROJECT_ID);
        if (named.isPresent() && id.isPresent() && named.get().id() != id.get()) {
            throw new BadInputException("project_id and project_name name different projects. Give one of them.");
        }
        return named.or(() -> id.map(folder::project)).orElseGet(folder::onlyProject);
    }

    public World world() {
        return world(project());
    }

    public World world(Project project) {
        return find(VERSION).map(project.versions()::open).orElseGet(() -> worlds.open(project.root()));
    }

    /** Does work that changes the files, starting from the version that the call names. A refusal undoes that. */
    public <T> T fromVersion(Project project, Supplier<T> work) {
        if (find(VERSION).isEmpty()) {
            return work.get();
        }
        Versions versions = project.versions();
        versions.contents(get(VERSION));
        int before = versions.save(Notes.of("autosave", "")).version();
        versions.checkout(get(VERSION));
        try {
            return work.get();
        } finally {
            if (get(VERSION).equals(versions.tree().active())) {
                versions.checkout(before);
            }
        }
    }
}
