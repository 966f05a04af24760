package org.loom.cli.internal.narrative;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Directing;
import org.loom.api.operations.Direction;
import org.loom.api.operations.Scoring;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.directive.Candidate;
import org.loom.directive.Directive;
import org.loom.narrative.ScoreAxis;
import org.loom.story.Story;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the change that brings a scene nearest to the effect that its author wants. */
@Command(name = "direct", description = "Rank the changes that bring a scene nearer to an effect, and write its brief.",
        footer = { "", "Effects:  mystery  dramatic_irony  suspense  surprise  surprise_local",
            "          grief  rage  joy  regret  love  fear" })
final class DirectCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Option(names = "--target", required = true, paramLabel = "EFFECT=VALUE",
            description = "A score and the value wanted, from 0 to 1. Repeat it for several; add :WEIGHT to weigh one.")
    private List<String> targets = new ArrayList<>();

    @Option(names = "--at", required = true, paramLabel = "S", description = "The scene: a telling index, or an event.")
    private String at = "";

    @Option(names = "--unaware", paramLabel = "ID[:EVENT]",
            description = "A character who must learn nothing new, or who must not know of one event.")
    private List<String> unaware = new ArrayList<>();

    @Option(names = "--keep", paramLabel = "EVENT", description = "An event that must still happen.")
    private List<String> keep = new ArrayList<>();

    @Option(names = "--from", paramLabel = "S", description = "Change nothing that is told before this point.")
    private @Nullable String from;

    @Option(names = "--candidate", paramLabel = "KEY=VALUE",
            description = "A candidate of your own: whatif keys with ; between them, or the name of a whatif block.")
    private List<String> proposals = new ArrayList<>();

    @Option(names = "--kind", split = ",", paramLabel = "KIND", description = "Try only these: proposal, enable, "
            + "prevent, tell, withhold, use, reveal_earlier, reveal_later.")
    private List<String> kinds = new ArrayList<>();

    @Option(names = "--pick", paramLabel = "RANK",
            description = "Write the brief for this candidate; 0 for the story as it is. Default: the best.")
    private @Nullable Integer pick;

    @Option(names = "--auditor", description = "Show the auditor's copy of the brief, which states the secrets.")
    private boolean auditor;

    @Option(names = "--all", description = "Show every candidate and rejection.")
    private boolean all;

    @Mixin
    private ScorerOptions scorers = new ScorerOptions();

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        Story story = world.story();
        long anchor = Scoring.anchor(story, at, ScoreAxis.SYUZHET);
        String start = from;
        Set<Candidate.Kind> offered = EnumSet.complementOf(EnumSet.of(Candidate.Kind.CANON));
        Directive.Limits limits = new Directive.Limits(
                unaware.stream().map(text -> Directing.ignorance(story, text)).toList(), keep,
                kinds.stream().map(kind -> ScorerOptions.choice("--kind", kind, offered)).toList(),
                start == null ? null : Long.valueOf(Scoring.anchor(story, start, ScoreAxis.SYUZHET)));
        Direction direction = Directing.of(world, new Directive(targets.stream().map(Directing::target).toList(),
                anchor, scorers.cast(), scorers.settings(),
                proposals.stream().map(text -> Directing.proposal(story, text, anchor)).toList(), limits), pick)
                .direction();
        return Answer.done(direction, () -> DirectionText.of(direction, all, auditor));
    }
}
