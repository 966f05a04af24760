package org.loom.api.views;

import java.util.stream.Stream;

import org.loom.api.World;
import org.loom.narrative.ScoreWords;
import org.loom.story.Story;
import org.loom.writing.Review;
import org.loom.writing.Scorecard;

/** The whole story's scorecard, to read. */
final class ScorecardSheet {
    private ScorecardSheet() {
    }

    static Sheet of(World world, Scorecard card) {
        Story story = world.story();
        Scorecard.CausalFeedback causal = card.causalFeedback();
        Sheet sheet = Sheet.titled(world.title() + (card.overallPass() ? " meets every threshold." : " falls short."))
                .with("Thresholds", card.thresholds().stream().map(each -> Line.of(
                        each.name() + " " + Words.number(each.value()),
                        each.rule() + (each.passed() ? ": met" : ": not met"), null)
                        .in(each.passed() ? Line.Tone.PLAIN : Line.Tone.FALSE)))
                .with("Miracle steps", causal.miracleStepsDetected().stream().map(Line::of))
                .with("Told late, with no sign before",
                        causal.unforeshadowed().stream().map(id -> Line.naming(story, id, "")))
                .with("What nobody could know", causal.cognitivePlausibilityDetails().stream().map(Line::of))
                .with("Where the reader feels it most", card.affectiveFeedback().trajectories().stream()
                        .filter(each -> each.peak() > 0).map(each -> Line.of(
                                ScoreWords.title(each.effect()) + " " + Words.number(each.peak()),
                                "at " + Words.quoted(story.name(each.peakEvent())), each.peakEvent())));
        Review review = card.qualitySynthesis();
        String error = card.reviewError();
        if (review == null) {
            return sheet.with("There is no review", error == null ? Stream.empty() : Stream.of(Line.of(error)));
        }
        return sheet.with("A model's review, which decides nothing", Stream.of(review.coherenceAndConsistencyReview(),
                review.rewardHackingDiagnostics()).filter(words -> !words.isBlank()).map(Line::of))
                .with("It suggests", review.actionableRewriteDirectives().stream().map(Line::of));
    }
}
