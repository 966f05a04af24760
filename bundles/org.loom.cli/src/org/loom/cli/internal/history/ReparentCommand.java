package org.loom.cli.internal.history;

import org.loom.cli.internal.Answer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Moves a version in the tree. */
@Command(name = "reparent", description = "Give a version another ancestor.")
final class ReparentCommand extends TreeCommand {
    @Parameters(index = "1", paramLabel = "VERSION", description = "The version to move, with its descendants.")
    private int version;

    @Parameters(index = "2", paramLabel = "ANCESTOR", description = "Its new ancestor.")
    private int ancestor;

    @Override
    protected Answer run(Context context) {
        return Answer.done(versions().reparent(version, ancestor),
                () -> "Version " + version + " now descends from version " + ancestor + ".\n");
    }
}
