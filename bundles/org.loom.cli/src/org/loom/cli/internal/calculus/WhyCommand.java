package org.loom.cli.internal.calculus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Causes;
import org.loom.causal.calculus.Verdict;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the actual causes of an event. */
@Command(name = "why", description = "Find the events that made an event happen, or kept it from happening.")
final class WhyCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "EVENT", description = "ID, as the story has it; or ID=true or ID=false.")
    private String event = "";

    @Option(names = "--cause", paramLabel = "ID",
            description = "Ask whether this event is a cause; repeat for several that are one cause together.")
    private List<String> cause = new ArrayList<>();

    @Option(names = "--all", description = "List every cause, and not only the nearest. --json always does.")
    private boolean all;

    @Option(names = "--budget", paramLabel = "N",
            description = "The most trials to make before giving up. Default: a few seconds' worth.")
    private @Nullable Integer budget;

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        Causes.Why why = Causes.of(world, event, cause, budget);
        return Answer.done(why, () -> {
            Verdict verdict = why.verdict();
            return verdict == null ? new WhyText(why, world.story(), all).write()
                    : new VerdictText(why, verdict, world.story()).write();
        });
    }
}
