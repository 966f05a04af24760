package org.loom.api.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.loom.api.operations.Format;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.io.Fence;

/** A folder of worlds. Work that is done {@link #within} it can touch no file outside. */
public final class Folder {
    private static final int NAMES_SHOWN = 12;

    private final Path path;

    private Folder(Path path) {
        this.path = path;
    }

    /** @throws BadInputException if it is no folder */
    public static Folder of(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return new Folder(path.toRealPath());
            }
        } catch (IOException unreadable) {
            throw new BadInputException("Cannot read the folder " + path + ".", unreadable);
        }
        throw new BadInputException(Files.exists(path) ? path + " is a file. Name the folder that it is in."
                : "There is no folder " + path + ".");
    }

    public Path path() {
        return path;
    }

    public <T> T within(Supplier<T> work) {
        return Fence.around(path, work);
    }

    /**
     * The file that a caller names, which need not exist.
     *
     * @throws BadInputException if it lies outside, is hidden, or is there and is no ordinary file
     */
    public Path file(String name) {
        Path file;
        try {
            file = path.resolve(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException wrong) {
            throw new BadInputException(Names.string(name) + " cannot be a file's name.", wrong);
        }
        if (!file.startsWith(path) || !within(() -> Fence.allows(file))) {
            throw new BadInputException(Fence.refusal(name));
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(Names.string(name) + " is not a file.");
        } else if (("/" + nameOf(file)).contains("/.")) {
            throw new BadInputException(Names.string(name) + " is hidden, and hidden files are left alone.");
        }
        return file;
    }

    /** The path of a file within the folder, with forward slashes. */
    public String nameOf(Path file) {
        return path.relativize(file.toAbsolutePath().normalize()).toString()
                .replace(path.getFileSystem().getSeparator(), "/");
    }

    /** Every world, by the path of its root file. A file that another includes is no world of its own. */
    public List<Project> projects() {
        return within(() -> Scan.roots(path)).stream().map(this::projectAt).toList();
    }

    public Project project(long id) {
        List<Project> all = projects();
        return theOne(all.stream().filter(project -> project.id() == id).toList(), "the id " + id, all);
    }

    /** The project with this path, with or without its extension, or else with this title. */
    public Project project(String name) {
        for (String path : withExtensions(name)) {
            Path file = file(path);
            if (Files.exists(file)) {
                Project project = ownerOf(file);
                if (!project.root().equals(file)) {
                    throw new BadInputException(nameOf(file) + " is a part of the project "
                            + Names.string(project.name()) + ". Name that.");
                }
                return project;
            }
        }
        List<Project> all = projects();
        return theOne(all.stream().filter(project -> project.name().equalsIgnoreCase(name)
                || within(() -> Heading.of(project).title()).equalsIgnoreCase(name)).toList(),
                "the name " + Names.string(name), all);
    }

    /** For a caller that names none. */
    public Project onlyProject() {
        List<Project> all = projects();
        if (all.size() != 1) {
            throw new BadInputException("Name a project. " + choices(all));
        }
        return all.get(0);
    }

    /** The project that includes a file, or else the one whose root it is or would be. */
    public Project ownerOf(Path file) {
        if (Format.of(nameOf(file)) == Format.LOOM) {
            return projectAt(within(() -> LoomFiles.rootOf(file, LoomFiles.Texts.NONE)));
        }
        Project project = projectAt(file);
        if (Files.exists(file)) {
            requireWorld(project, within(() -> Scan.text(file)));
        }
        return project;
    }

    /** Other programs keep their settings in JSON, so such a file is a world only if it looks it or has a history. */
    static void requireWorld(Project project, String json) {
        if (!Scan.looksLikeAWorld(json) && !Files.exists(project.versions().store())) {
            throw new BadInputException(project.file() + " is not a world, which has the keys entities and events.");
        }
    }

    /** A project that is yet to be written: a {@code .loom} file, unless the name ends in {@code .json}. */
    public Project vacancy(String name) {
        Project project = projectAt(file(withExtensions(name).get(0)));
        if (Files.exists(project.root()) || Files.exists(project.versions().store())) {
            throw new BadInputException("There is already a file, or a history, for " + project.file()
                    + ". Choose another name.");
        }
        return project;
    }

    /** Makes the folders above a file. */
    public void makeRoomFor(Path file) {
        try {
            Fence.check(file);
            if (!Files.isDirectory(file.getParent())) {
                Files.createDirectories(file.getParent());
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot make the folder of " + nameOf(file) + ".", e);
        }
    }

    /** For a folder whose files other threads will use: a fence holds only the thread that stands in it. */
    public void checkAllIn(Path inner) {
        Fence.check(inner);
        try (Stream<Path> files = Files.isDirectory(inner) ? Files.list(inner) : Stream.empty()) {
            files.forEach(Fence::check);
        } catch (IOException e) {
            throw new BadInputException("Cannot list " + nameOf(inner) + ".", e);
        }
    }

    private Project projectAt(Path root) {
        return new Project(root, nameOf(root));
    }

    private static List<String> withExtensions(String name) {
        if (name.isBlank()) {
            throw new BadInputException("A project's name cannot be empty.");
        }
        return name.matches("(?is).*\\.(loom|json)") ? List.of(name) : List.of(name + ".loom", name + ".json");
    }

    private static Project theOne(List<Project> fitting, String key, List<Project> all) {
        if (fitting.size() > 1) {
            throw new BadInputException("Several projects have " + key + ". Name one by its file: "
                    + Names.list(fitting.stream().map(Project::file).toList(), "or") + ".");
        }
        return fitting.stream().findFirst()
                .orElseThrow(() -> new BadInputException("No project has " + key + ". " + choices(all)));
    }

    private static String choices(List<Project> all) {
        List<String> names = all.stream().limit(NAMES_SHOWN).map(project -> Names.string(project.name())).toList();
        return all.isEmpty() ? "The folder has none yet." : "The folder has " + String.join(", ", names)
                + (all.size() > NAMES_SHOWN ? " and " + (all.size() - NAMES_SHOWN) + " more." : ".");
    }
}
