package org.loom.cli.internal.history;

import org.loom.cli.internal.Answer;
import org.loom.history.Saved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Restores a version. */
@Command(name = "checkout", description = "Put a version's files on disk. Unsaved work is saved first.")
final class CheckoutCommand extends TreeCommand {
    @Parameters(index = "1", paramLabel = "VERSION", description = "The version to restore.")
    private int version;

    @Override
    protected Answer run(Context context) {
        Saved saved = versions().checkout(version);
        return answer(saved, world() + " is now version " + version + " (" + saved.worldId() + ").");
    }
}
