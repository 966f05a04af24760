package org.loom.cli.internal.history;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.cli.internal.Answer;
import org.loom.history.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Compares two versions by meaning. */
@Command(name = "diff", description = "Show how the story differs between two versions.")
final class DiffCommand extends TreeCommand {
    @Parameters(index = "1", arity = "0..1", paramLabel = "FROM", description = "By default the active version.")
    private @Nullable Integer from;

    @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "By default the files on disk.")
    private @Nullable Integer to;

    @Override
    protected Answer run(Context context) {
        int first = orActive(from);
        Comparison comparison = versions().diff(first, to);
        return Answer.done(comparison, () -> DiffText.of(comparison,
                "From version " + first + " to " + (to == null ? "the files on disk" : "version " + to)));
    }
}
