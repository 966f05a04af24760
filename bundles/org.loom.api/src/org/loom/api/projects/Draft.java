package org.loom.api.projects;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.loom.api.World;
import org.loom.api.operations.Format;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.Source;
import org.loom.facts.io.TextFiles;
import org.loom.history.Notes;
import org.loom.history.Saved;

/** New texts for some files of a project, which are checked before any is written. */
public final class Draft {
    private final Folder folder;
    private final Project project;
    private final Map<Path, String> texts = new LinkedHashMap<>();

    public Draft(Folder folder, Project project) {
        this.folder = folder;
        this.project = project;
    }

    public Project project() {
        return project;
    }

    /** The new text of a file, or else the one on disk. */
    public String text(Path file) {
        String text = texts.get(file);
        return text == null ? TextFiles.read(file).text() : text;
    }

    /** Of the files that there are, it takes only the project's own: no version could bring another back. */
    public Draft put(Path file, String text) {
        String name = folder.nameOf(file);
        folder.file(name);
        if (!file.equals(project.root()) && (Format.of(name) != Format.LOOM || project.format() != Format.LOOM)) {
            throw new BadInputException("Only a .loom file can be a part of another.");
        } else if (!file.equals(project.root()) && Files.exists(file) && !files(world()).contains(file)) {
            throw new BadInputException(name + " is no part of the project " + Names.string(project.name())
                    + ", and is left as it is. Include it first, or name it as the project.");
        } else if (project.format() == Format.JSON) {
            Folder.requireWorld(project, text);
        }
        texts.put(file, text);
        return this;
    }

    /**
     * Replaces a passage. Line ends count as equal, whichever the file has.
     *
     * @param all false if the passage must stand exactly once
     */
    public Draft replace(Path file, String passage, String replacement, boolean all) {
        if (passage.isEmpty()) {
            throw new BadInputException("The text to replace is empty. To add, replace a line with itself and more.");
        }
        String text = text(file);
        Matcher found = Pattern.compile(Arrays.stream(passage.split("\r\n?|\n", -1)).map(Pattern::quote)
                .collect(Collectors.joining("(?>\r\n?|\n)"))).matcher(text);
        Source source = new Source(folder.nameOf(file), text);
        List<String> lines = found.results().map(match -> String.valueOf(source.line(match.start()))).toList();
        String first = Names.string(passage.strip().lines().findFirst().orElse(passage));
        if (lines.isEmpty()) {
            throw new BadInputException(source.file() + " does not have the text that begins " + first
                    + ". It must match exactly, spaces included. Nothing was changed.");
        } else if (lines.size() > 1 && !all) {
            throw new BadInputException(source.file() + " has the text that begins " + first + " " + lines.size()
                    + " times, first at lines " + lines.get(0) + " and " + lines.get(1)
                    + ". Give more of it, or replace all. Nothing was changed.");
        }
        return put(file, found.replaceAll(Matcher.quoteReplacement(replacement)));
    }

    /** The world as it would then be. */
    public World world() {
        String root = project.root().toString();
        return project.format() == Format.JSON ? World.of(root, text(project.root()))
                : World.of(LoomFiles.read(root, text(project.root()), file -> Optional.ofNullable(texts.get(file))));
    }

    /** The absolute paths of a world's root and of all that it includes. */
    public static List<Path> files(World world) {
        return world.reading().sources().stream().map(source -> Path.of(source.file()).toAbsolutePath().normalize())
                .toList();
    }

    /** Writes the files, with a version for how they were and a version for how they are. */
    public Saved commit(Notes notes) {
        Saved before = Files.exists(project.root()) ? project.versions().save(Notes.of("autosave", "")) : null;
        texts.forEach((file, text) -> {
            folder.makeRoomFor(file);
            TextFiles.write(file, text);
        });
        Saved after = project.versions().save(notes);
        return new Saved(after.version(), after.ancestor(), after.worldId(), after.created(),
                before != null && before.created() ? Integer.valueOf(before.version()) : null);
    }
}
