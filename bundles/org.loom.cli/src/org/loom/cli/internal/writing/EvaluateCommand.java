package org.loom.cli.internal.writing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.loom.api.World;
import org.loom.api.operations.Directing;
import org.loom.api.operations.Evaluating;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.cli.internal.models.TerminalMonitor;
import org.loom.directive.Target;
import org.loom.narrative.ScoreWords;
import org.loom.story.Story;
import org.loom.writing.Review;
import org.loom.writing.Scorecard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the whole-story scorecard. */
@Command(name = "evaluate", description = "Give the whole story's scorecard; with a model, also a review.",
        footer = { "", "Exit 0: every threshold is met. Exit 1: one is not." })
final class EvaluateCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Option(names = "--target", paramLabel = "EFFECT=VALUE", description = "The peak that a score should reach.")
    private List<String> targets = new ArrayList<>();

    @Option(names = "--cast", paramLabel = "ID", description = "A character whom the reader follows; repeat for each.")
    private List<String> cast = new ArrayList<>();

    @Option(names = "--no-model", description = "Ask for no review.")
    private boolean offline;

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        List<Target> wanted = targets.stream().map(Directing::target).toList();
        Scorecard card = offline ? Evaluating.measure(world, cast, wanted)
                : Evaluating.evaluate(file, world, cast, wanted, TerminalMonitor.models(context));
        return new Answer(card.overallPass() ? Answer.DONE : Answer.FAILED, card, () -> text(card, world));
    }

    private static String text(Scorecard card, World world) {
        Story story = world.story();
        Scorecard.CausalFeedback causal = card.causalFeedback();
        Page page = new Page().line(world.title() + (card.overallPass() ? " meets every threshold." : " falls short."))
                .section("Thresholds", Page.columns(card.thresholds().stream().map(each -> List.of(each.name(),
                        Page.number(each.value()), each.rule(), each.passed() ? "met" : "NOT MET")).toList()))
                .section("Miracle steps", causal.miracleStepsDetected())
                .section("Told late, with no sign before",
                        causal.unforeshadowed().stream().map(id -> story.name(id) + " (" + id + ")").toList())
                .section("What nobody could know", causal.cognitivePlausibilityDetails())
                .section("What the reader feels", Page.columns(Stream.concat(
                        Stream.of(List.of("", "mean", "end", "peak", "at")),
                        card.affectiveFeedback().trajectories().stream().map(each -> List.of(
                                ScoreWords.title(each.effect()), Page.number(each.mean()), Page.number(each.end()),
                                Page.number(each.peak()), each.peak() > 0 ? story.name(each.peakEvent()) : "")))
                        .toList()));
        Review review = card.qualitySynthesis();
        String error = card.reviewError();
        if (review != null) {
            page.section("A model's review, which decides nothing", Stream.of(review.coherenceAndConsistencyReview(),
                    review.rewardHackingDiagnostics()).filter(words -> !words.isBlank()).toList())
                    .section("It suggests", review.actionableRewriteDirectives());
        } else if (error != null) {
            page.line("").line("There is no review. " + error);
        }
        return page.toString();
    }
}
