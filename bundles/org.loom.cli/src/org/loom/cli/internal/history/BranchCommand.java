package org.loom.cli.internal.history;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.causal.Physics;
import org.loom.causal.Wording;
import org.loom.cli.internal.Answer;
import org.loom.facts.BadInputException;
import org.loom.history.Notes;
import org.loom.history.Saved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Keeps a what-if. */
@Command(name = "branch", description = "Keep a what-if as a shadow version. The world's files stay as they are.")
final class BranchCommand extends TreeCommand {
    @Option(names = "--do", paramLabel = "KEY=VALUE", description = "An intervention, as for whatif.")
    private List<String> interventions = new ArrayList<>();

    @Option(names = "--insert", paramLabel = "TEXT", description = "A new event or character, as .loom declares it.")
    private List<String> insertions = new ArrayList<>();

    @Option(names = "--named", paramLabel = "NAME", description = "Start from a whatif block of the world.")
    private @Nullable String named;

    @Option(names = "--at", paramLabel = "T", description = "The time, or the event, from which state is pinned.")
    private @Nullable String at;

    @Option(names = "--evidence", paramLabel = "ID", description = "A character or event whose canon is known.")
    private List<String> evidence = new ArrayList<>();

    @Option(names = { "-m", "--label" }, paramLabel = "TEXT", description = "What this version is.")
    private String label = "";

    @Override
    protected Answer run(Context context) {
        if (interventions.isEmpty() && insertions.isEmpty() && named == null) {
            throw new BadInputException("Say what is different in the branch, with --do, --insert or --named.");
        }
        WhatIfRun run = WhatIfRun.of(context.open(world()),
                new WhatIfRequest(named, interventions, insertions, at, evidence, Physics.DEFAULT, null));
        String question = Wording.question(run.query(), run.shadow().canon());
        Saved saved = versions().keep(run.shadow(), Notes.of("whatif", label).withQuery(question));
        return answer(saved, (saved.created() ? "Kept as" : "Already kept as") + " shadow version " + saved.version()
                + ": " + question);
    }
}
