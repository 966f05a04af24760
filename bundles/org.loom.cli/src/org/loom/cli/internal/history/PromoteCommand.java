package org.loom.cli.internal.history;

import org.loom.cli.internal.Answer;
import org.loom.history.Saved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Makes a version canon. */
@Command(name = "promote", description = "Make a copy of a version the latest factual one, and check it out.")
final class PromoteCommand extends TreeCommand {
    @Parameters(index = "1", paramLabel = "VERSION", description = "The version to promote; usually a shadow.")
    private int version;

    @Override
    protected Answer run(Context context) {
        Saved saved = versions().promote(version);
        return answer(saved, (saved.created() ? "Version " + version + " is now canon, as version " + saved.version()
                : "Version " + version + " is canon already, as version " + saved.version()) + ", and " + world()
                + " holds it.");
    }
}
