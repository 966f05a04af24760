package org.loom.cli.internal.history;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.Page;
import org.loom.facts.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the whole tree out. */
@Command(name = "export", description = "Write all versions as JSON Lines.")
final class ExportCommand extends TreeCommand {
    @Option(names = "--out", paramLabel = "FILE", description = "The file to write. By default, standard output.")
    private @Nullable Path out;

    /** The number of versions, and where they went: into the file, or else into the text. */
    record Result(int count, @Nullable String file, @Nullable String text) {
    }

    @Override
    protected Answer run(Context context) {
        int count = versions().tree().versions().size();
        if (count == 0) {
            throw new BadInputException(noVersion());
        }
        Path file = out;
        if (file == null) {
            String text = versions().export();
            return Answer.done(new Result(count, null, text), () -> text);
        }
        versions().export(file);
        return Answer.done(new Result(count, file.toString(), null),
                () -> new Page().line("Wrote " + Page.count(count, "version") + " to " + file + ".").toString());
    }
}
