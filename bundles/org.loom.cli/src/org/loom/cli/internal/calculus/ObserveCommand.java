package org.loom.cli.internal.calculus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Observations;
import org.loom.causal.Physics;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the ego graph. */
@Command(name = "observe", description = "Show what lies around some characters at a time, with nothing from later.")
final class ObserveCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Option(names = "--focus", paramLabel = "ID",
            description = "A character or any other node; repeat for more. Default: the whole world.")
    private List<String> focus = new ArrayList<>();

    @Option(names = "--at", paramLabel = "T",
            description = "A fabula time, or an event (just after it). Default: the end.")
    private @Nullable String at;

    @Option(names = "--hops", paramLabel = "K", description = "How far to look from the focus. Default: 1.")
    private int hops = 1;

    @Option(names = "--propagate", description = "Run the ambient edges forward, and show which traits they move.")
    private boolean propagate;

    @Option(names = "--noisy-or", description = "Propagate by noisy-OR, in place of Impact > Inertia.")
    private boolean noisyOr;

    @Option(names = "--world-pressure", description = "Propagate, with every world trait pressing on every character.")
    private boolean worldPressure;

    @Option(names = "--all", description = "List every event, and not only the latest. --json always does.")
    private boolean all;

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        Observations.Observation seen = Observations.of(world, focus, at, hops,
                propagate || noisyOr || worldPressure ? new Physics(noisyOr, 0, worldPressure, false) : null);
        return Answer.done(seen, () -> new ObservationText(seen, world.story()).write(world.title(), all));
    }
}
