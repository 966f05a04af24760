package org.loom.cli.internal.narrative;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.CorpusSheet;
import org.loom.api.operations.ScoreSheet;
import org.loom.api.operations.Scoring;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.facts.BadInputException;
import org.loom.narrative.ScoreAxis;
import org.loom.narrative.ScoreQuery;
import org.loom.story.Story;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what the reader feels along the telling. */
@Command(name = "score", description = { "Plot mystery, dramatic irony, suspense, surprise and six emotions.",
    "Given several worlds, print the range of each score and the shapes of their curves." })
final class ScoreCommand extends LoomCommand {
    private static final int PARTS = 5;

    @Parameters(arity = "1..*", paramLabel = "WORLD", description = "A .loom or .json file.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--at", paramLabel = "S",
            description = "A telling index, or an event; repeat for each. Default: every told index.")
    private List<String> at = new ArrayList<>();

    @Option(names = "--only", paramLabel = "SCORE", description = "Compute just this score; repeat for each.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--axis", paramLabel = "NAME", description = "syuzhet (default): as the story is told. "
            + "fabula: as it happens, and --at is a fabula time.")
    private String axis = "syuzhet";

    @Option(names = "--do", paramLabel = "KEY=VALUE", description = "Score this branch beside canon: a change as "
            + "whatif takes it, or the name of a whatif block. Repeat it for several.")
    private List<String> changes = new ArrayList<>();

    @Option(names = "--explain", description = "Name the events behind each score.")
    private boolean explain;

    @Option(names = "--parts", paramLabel = "N", description = "Explain, with up to N parts of each score (default 5).")
    private @Nullable Integer parts;

    @Option(names = "--csv", description = "Print CSV.")
    private boolean csv;

    @Mixin
    private ScorerOptions scorers = new ScorerOptions();

    @Override
    protected Answer run(Context context) {
        ScoreAxis along = ScorerOptions.choice("--axis", axis, EnumSet.allOf(ScoreAxis.class));
        Integer asked = parts;
        int count = asked != null ? asked : explain ? PARTS : 0;
        if (asked != null && count < 1) {
            throw new BadInputException("--parts must be 1 or more, not " + count + ".");
        } else if (csv && count > 0) {
            throw new BadInputException("CSV has no place for explanations. Use --explain alone, or with --json.");
        }
        if (files.size() > 1) {
            return corpus(context, along, count);
        }
        World world = context.open(files.get(0));
        Story story = world.story();
        ScoreQuery query = new ScoreQuery(at.stream().map(anchor -> Scoring.anchor(story, anchor, along)).toList(),
                scorers.cast(), only, along, scorers.settings(), count);
        Scoring.Scored<ScoreSheet> scored = changes.isEmpty() ? Scoring.of(world, query)
                : Scoring.beside(world, Scoring.branch(story, changes, null), query);
        return Answer.done(scored.sheet(), csv ? scored::csv : () -> ScoreText.of(scored.sheet(), story));
    }

    private Answer corpus(Context context, ScoreAxis along, int count) {
        if (!at.isEmpty() || !scorers.cast().isEmpty() || !only.isEmpty() || !changes.isEmpty() || count > 0) {
            throw new BadInputException("--at, --cast, --only, --do and --explain are for one world. "
                    + "Several are each scored at seven anchors, for their own casts.");
        }
        Scoring.Scored<CorpusSheet> scored = Scoring.corpus(context.worlds().openAll(files), along, scorers.settings());
        return Answer.done(scored.sheet(), csv ? scored::csv : () -> CorpusText.of(scored.sheet()));
    }
}
