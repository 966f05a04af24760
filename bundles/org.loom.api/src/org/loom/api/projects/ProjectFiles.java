package org.loom.api.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.loom.api.FaultyWorldException;
import org.loom.api.World;
import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.facts.io.Fence;
import org.loom.facts.io.TextFiles;
import org.loom.history.Notes;

/** Makes, copies, renames and removes whole projects. Nothing is ever overwritten. */
public final class ProjectFiles {
    /** Where removed projects go, within the folder. */
    public static final String TRASH = ".loom-trash";

    private final Folder folder;

    public ProjectFiles(Folder folder) {
        this.folder = folder;
    }

    /**
     * Writes a world as a new project, in the format of its name, faults of form and all.
     *
     * @throws FaultyWorldException if only a part of it could be read
     */
    public Project create(String name, World world, Notes notes) {
        Project project = folder.vacancy(name);
        new Draft(folder, project).put(project.root(), text(world, project.format())).commit(notes);
        return project;
    }

    /** Makes a small world to start from. */
    public Project start(String name) {
        Project project = folder.vacancy(name);
        folder.makeRoomFor(project.root());
        WorldFiles.create(project.root());
        project.versions().save(Notes.of("new", ""));
        return project;
    }

    /** A world as one text. One that already is that keeps its comments and layout. */
    public static String text(World world, Format format) {
        List<Source> sources = world.reading().sources();
        if (!world.reading().whole()) {
            throw new FaultyWorldException(world.reading().findings().stream().filter(Finding::isError).toList());
        }
        return sources.size() == 1 && Format.of(sources.get(0).file()) == format ? sources.get(0).text()
                : WorldFiles.text(world.facts(), format);
    }

    /** Writes a world to a new file, in the format of its extension. */
    public void export(World world, Path file) {
        String text = text(world, Format.of(folder.nameOf(file)));
        folder.makeRoomFor(file);
        TextFiles.create(file, text);
    }

    /** Copies the files, without the history. A world of several files gets a folder of its own. */
    public Project fork(Project original, String name) {
        List<Path> files = Draft.files(World.open(original.root()));
        Path top = original.root().getParent();
        for (Path file : files) {
            while (!file.startsWith(top)) {
                top = top.getParent();
            }
        }
        Project copy = folder.vacancy(files.size() == 1 ? withExtension(name, original)
                : name + "/" + top.relativize(original.root()));
        Map<Path, Path> places = new LinkedHashMap<>();
        for (Path file : files) {
            places.put(file, file.equals(original.root()) ? copy.root()
                    : vacant(folder.file(name + "/" + top.relativize(file))));
        }
        places.forEach((file, place) -> {
            folder.makeRoomFor(place);
            TextFiles.write(place, TextFiles.bytes(file));
        });
        copy.versions().save(Notes.of("fork", "A copy of " + original.name()));
        return copy;
    }

    /** Renames the root file, and the files that are named after it. It stays in its folder, for its includes. */
    public Project rename(Project project, String name) {
        String within = project.file().replaceFirst("[^/]*$", "");
        String file = withExtension(name.contains("/") || name.isBlank() ? name : within + name, project);
        if (file.equals(project.file())) {
            return project;
        }
        Project renamed = folder.vacancy(file);
        if (!renamed.root().getParent().equals(project.root().getParent())) {
            throw new BadInputException("A project stays in its folder when it is renamed. Copy it instead.");
        }
        int stem = project.root().toString().length();
        Map<Path, Path> moves = new LinkedHashMap<>();
        companions(project).forEach(own -> moves.put(own,
                vacant(Path.of(renamed.root() + own.toString().substring(stem)))));
        moves.forEach(this::move);
        return renamed;
    }

    /** The project's text with another description, to be committed. */
    public Draft described(Project project, String description) {
        if (project.format() != Format.LOOM) {
            throw new BadInputException("A JSON world has no place for a description.");
        }
        Draft draft = new Draft(folder, project);
        return draft.put(project.root(), Heading.described(draft.text(project.root()), project.name(), description));
    }

    /** Moves its files to a new folder in the trash, and gives that. Those that another project includes stay. */
    public String remove(Project project) {
        Set<Path> files = new LinkedHashSet<>(partsOf(project));
        if (!files.isEmpty()) {
            folder.projects().stream().filter(other -> !other.equals(project)).map(ProjectFiles::partsOf)
                    .forEach(files::removeAll);
        }
        files.addAll(companions(project));
        Path bin = Stream.iterate(1, n -> n + 1).map(n -> folder.path().resolve(TRASH).resolve(String.valueOf(n)))
                .filter(place -> !Fence.allows(place) || !Files.exists(place)).findFirst().orElseThrow();
        files.forEach(file -> move(file, bin.resolve(folder.nameOf(file))));
        return folder.nameOf(bin);
    }

    private static List<Path> partsOf(Project project) {
        String text = Scan.text(project.root());
        return project.format() != Format.LOOM || !text.contains("include") ? List.of()
                : Draft.files(World.of(project.root().toString(), text)).stream().skip(1)
                        .filter(file -> file.toString().matches("(?is).*\\.loom")).toList();
    }

    /** The root file, and its history, layout and other side files. */
    private List<Path> companions(Project project) {
        Pattern side = Pattern.compile(Pattern.quote(project.root().toString())
                + "(\\.(history|history-journal|layout|research|cache))?");
        try (Stream<Path> siblings = Files.list(project.root().getParent())) {
            return siblings.filter(file -> side.matcher(file.toString()).matches()).sorted().toList();
        } catch (IOException e) {
            throw new BadInputException("Cannot list the folder of " + project.file() + ".", e);
        }
    }

    private void move(Path file, Path place) {
        try {
            folder.makeRoomFor(place);
            Files.move(file, place);
        } catch (IOException e) {
            throw new BadInputException("Cannot move " + folder.nameOf(file) + " to " + folder.nameOf(place) + ".", e);
        }
    }

    private Path vacant(Path file) {
        if (Files.exists(file)) {
            throw new BadInputException("There is already a file " + folder.nameOf(file) + ". Choose another name.");
        }
        return file;
    }

    private static String withExtension(String name, Project like) {
        String extension = like.format() == Format.LOOM ? ".loom" : ".json";
        return name.isBlank() || name.endsWith(extension) ? name : name + extension;
    }
}
