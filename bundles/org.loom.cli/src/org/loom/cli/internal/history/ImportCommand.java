package org.loom.cli.internal.history;

import java.nio.file.Path;

import org.loom.cli.internal.Answer;
import org.loom.cli.internal.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reads an exported tree. */
@Command(name = "import", description = "Give a world with no history the versions of an export.")
final class ImportCommand extends TreeCommand {
    @Parameters(index = "1", paramLabel = "FILE", description = "What history export wrote.")
    private Path file = Path.of("");

    /** How many versions were read. */
    record Result(int count) {
    }

    @Override
    protected Answer run(Context context) {
        int count = versions().importFrom(file);
        return Answer.done(new Result(count), () -> new Page().line("Imported " + Page.count(count, "version")
                + ". To put one on disk: loom history checkout " + world() + " " + orActive(null)).toString());
    }
}
