package org.loom.api.views;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.loom.api.World;
import org.loom.api.operations.Reporting;
import org.loom.api.operations.Scoring;
import org.loom.api.operations.Versions;
import org.loom.api.operations.WorldFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;
import org.loom.narrative.ScoreQuery;
import org.loom.narrative.ScoreSettings;

/** The files that a world can be exported as. Each is written whole or not at all. */
public enum Export {
    JSON(".json"), SCORES(".csv"), REPORT(".html"), VERSIONS(".jsonl");

    private final String extension;

    Export(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    /** A file beside the world, and named after it. */
    public Path beside(Path root) {
        return root.resolveSibling(String.valueOf(root.getFileName()).replaceFirst("\\.[^.]*$", "") + extension);
    }

    /**
     * Exports the world as it is on disk.
     *
     * @throws BadInputException if the file has another extension, so that a slip cannot overwrite a world
     */
    public void write(Path root, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            throw new BadInputException("The file's name must end in " + extension + ".");
        }
        switch (this) {
            case JSON -> WorldFiles.convert(World.open(root), file, false);
            case SCORES -> TextFiles.write(file,
                    Scoring.of(World.open(root), ScoreQuery.ALL).csv().getBytes(StandardCharsets.UTF_8));
            case REPORT -> Reporting.write(World.open(root), file, List.of(), ScoreSettings.STANDARD);
            default -> Versions.of(root).export(file);
        }
    }
}
