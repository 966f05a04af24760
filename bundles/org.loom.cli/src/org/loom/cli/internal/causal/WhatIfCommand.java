package org.loom.cli.internal.causal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Replays a story with something changed. */
@Command(name = "whatif", description = "Change something, and see what no longer happens, and why.", footer = { "",
    "Keys:  EVENT=false  EVENT=true  EVENT.truth_value=false  ENTITY.TRAIT=0.2  ENTITY.status=dead",
    "       ENTITY.location=PLACE  ENTITY.relationships.OTHER.AXIS=-0.5  OBJECT.owner=ENTITY",
    "       CHANNEL=severed  WORLD_TRAIT=0.1  PLACE.AMBIENT=0.3" })
final class WhatIfCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Mixin
    private BranchOptions branch = new BranchOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the branch as a .loom or .json world.")
    private @Nullable Path out;

    @Option(names = "--all", description = "Leave nothing out: every event, belief, push and block.")
    private boolean all;

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Option(names = "--target", paramLabel = "ID", description = "A node that you care about, for Rule 3.")
    private List<String> targets = new ArrayList<>();

    @Option(names = "--prune", description = "Drop the interventions that cannot reach a target.")
    private boolean prune;

    @Option(names = "--confounders", description = "Allow for unobserved common causes in Rules 2 and 3.")
    private boolean confounders;

    @Override
    protected Answer run(Context context) {
        WhatIfRun run = WhatIfRun.of(context.open(file), branch.request(physics.physics(), physics.sampling(),
                new WhatIfRequest.Screening(targets, prune, confounders)));
        Path target = out;
        if (target != null) {
            run.write(target);
        }
        if (context.inBatch() || json()) {
            return Answer.done(run.result(), () -> "");
        }
        String text = new WhatIfText(run, all, prune).toString()
                + (target == null ? "" : "\nThe branch is written to " + target + ".\n");
        return Answer.done(text, () -> text);
    }
}
