package org.loom.cli.internal.history;

import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.causal.Physics;
import org.loom.causal.Wording;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.causal.BranchOptions;
import org.loom.facts.BadInputException;
import org.loom.history.Notes;
import org.loom.history.Saved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Keeps a what-if. */
@Command(name = "branch", description = "Keep a what-if as a shadow version. The world's files stay as they are.")
final class BranchCommand extends TreeCommand {
    @Mixin
    private BranchOptions branch = new BranchOptions();

    @Option(names = { "-m", "--label" }, paramLabel = "TEXT", description = "What this version is.")
    private String label = "";

    @Override
    protected Answer run(Context context) {
        if (branch.isEmpty()) {
            throw new BadInputException("Say what is different in the branch, with --do, --insert or --named.");
        }
        WhatIfRun run = WhatIfRun.of(context.open(world()),
                branch.request(Physics.DEFAULT, null, WhatIfRequest.Screening.NONE));
        String question = Wording.question(run.query(), run.shadow().canon());
        Saved saved = versions().keep(run.shadow(), Notes.of("whatif", label).withQuery(question));
        return answer(saved, (saved.created() ? "Kept as" : "Already kept as") + " shadow version " + saved.version()
                + ": " + question);
    }
}
