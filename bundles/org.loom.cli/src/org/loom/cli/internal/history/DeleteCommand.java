package org.loom.cli.internal.history;

import org.loom.cli.internal.Answer;
import org.loom.history.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Removes a version from the tree. */
@Command(name = "delete", description = "Remove a version. Its children move up, and the world's files stay.")
final class DeleteCommand extends TreeCommand {
    @Parameters(index = "1", paramLabel = "VERSION", description = "The version to remove; never the root.")
    private int version;

    @Override
    protected Answer run(Context context) {
        Version gone = versions().delete(version);
        return Answer.done(gone, () -> "Deleted version " + version + ". Any children now descend from version "
                + gone.ancestor() + ".\n");
    }
}
