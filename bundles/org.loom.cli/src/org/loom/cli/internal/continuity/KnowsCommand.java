package org.loom.cli.internal.continuity;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.WhoKnows;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.continuity.KnowledgeTable;
import org.loom.facts.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answers who knows what. */
@Command(name = "knows", description = "Show who knows what, how they learned it, and who is deceived.")
final class KnowsCommand extends LoomCommand {

    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "ENTITY",
            description = "A character, or: reader. Default: the table of all characters and secrets.")
    private @Nullable String knower;

    @Parameters(index = "2", arity = "0..1", paramLabel = "ID",
            description = "The event to ask about. Default: all that they know.")
    private @Nullable String topic;

    @Option(names = "--at", paramLabel = "T", description = "A fabula time (for the reader, a telling index), or an "
            + "event (just after it). Default: the end.")
    private @Nullable String at;

    @Option(names = "--all", description = "Give every event a row of the table, and not only the secrets.")
    private boolean all;

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        String who = knower;
        String what = topic;
        if (who == null) {
            KnowledgeTable table = WhoKnows.table(world, at, all);
            return Answer.done(table, () -> KnowledgePages.table(table, when(false)));
        } else if (all) {
            throw new BadInputException(
                    "--all is for the table of all characters. Leave out either it or " + who + ".");
        } else if (what == null) {
            WhoKnows.Summary summary = WhoKnows.summary(world, who, at);
            return Answer.done(summary,
                    () -> KnowledgePages.summary(summary, when(WhoKnows.READER.equals(summary.knower()))));
        }
        WhoKnows.Reply reply = WhoKnows.ask(world, who, what, at);
        return Answer.done(reply, () -> KnowledgePages.reply(reply, when(WhoKnows.READER.equals(reply.knower()))));
    }

    private String when(boolean reader) {
        String point = at;
        if (point == null) {
            return "at the end";
        }
        return (point.matches("[-+]?\\d+") ? reader ? "at telling index " : "at time " : "just after ") + point;
    }
}
