package org.loom.api.operations;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Finding;
import org.loom.facts.io.TextFiles;
import org.loom.narrative.ScoreSettings;
import org.loom.report.Report;
import org.loom.story.Story;

/** Writes the HTML report on a world. */
public final class Reporting {
    /** A report that was written, and how many findings of each severity it lists. */
    public record Written(String file, long errors, long warnings, long infos) {
    }

    private Reporting() {
    }

    /**
     * @param cast empty for the default cast
     * @throws BadInputException unless the file's name ends in .html or .htm, so that a slip cannot overwrite a world
     */
    public static Written write(World world, Path file, List<String> cast, ScoreSettings settings) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new BadInputException(file + ": a report is a file whose name ends in .html.");
        }
        Story story = world.story();
        List<Finding> findings = world.check();
        TextFiles.write(file,
                Report.html(world.title(), story, findings, cast, settings).getBytes(StandardCharsets.UTF_8));
        CheckReport counts = CheckReport.of(findings);
        return new Written(file.toString(), counts.errors(), counts.warnings(), counts.infos());
    }
}
