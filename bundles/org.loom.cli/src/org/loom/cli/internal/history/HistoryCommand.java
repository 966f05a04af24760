package org.loom.cli.internal.history;

import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.facts.BadInputException;
import picocli.CommandLine.Command;

/** Groups the commands of the version tree. */
@Command(name = "history", description = "Save, compare and restore versions of a world.",
        synopsisSubcommandLabel = "ACTION", subcommands = { SaveCommand.class, BranchCommand.class, ListCommand.class,
            ShowCommand.class, DiffCommand.class, CheckoutCommand.class, PromoteCommand.class, ReparentCommand.class,
            DeleteCommand.class, ExportCommand.class, ImportCommand.class })
public final class HistoryCommand extends LoomCommand {
    @Override
    protected Answer run(Context context) {
        throw new BadInputException("Say what to do: save, branch, list, show, diff, checkout, promote, reparent, "
                + "delete, export or import. See loom history --help.");
    }
}
