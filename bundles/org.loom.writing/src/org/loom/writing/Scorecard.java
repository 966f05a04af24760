package org.loom.writing;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.directive.Target;
import org.loom.facts.Numbers;
import org.loom.facts.check.Finding;
import org.loom.llm.ModelException;
import org.loom.llm.Models;
import org.loom.story.Story;
import org.loom.writing.internal.Measures;

/**
 * A whole story against the paper's thresholds.
 *
 * @param overallPass whether every threshold is met; a model's review has no say in it
 * @param qualitySynthesis a model's review; null with no model
 * @param reviewError why the model gave none
 * @param versionCount how many versions on the way to this one have prose
 */
public record Scorecard(boolean overallPass, List<Threshold> thresholds, CausalFeedback causalFeedback,
        AffectiveFeedback affectiveFeedback, @Nullable Review qualitySynthesis, @Nullable String reviewError,
        int versionCount) {

    /** @param atMost whether the bound is the most that passes, or the least */
    public record Threshold(String name, double value, double bound, boolean atMost, boolean passed) {

        /** "at most 0.3". */
        public String rule() {
            return (atMost ? "at most " : "at least ") + Numbers.text(bound);
        }
    }

    /**
     * @param miracleStepsDetected what cannot happen as written, and changes that nothing causes
     * @param foreshadowingPayoffScore of the causes that are told late, the share that the reader had some sign of
     * @param unforeshadowed the others
     * @param cognitivePlausibilityScore the share of events in which nobody acts on what they could not know
     */
    public record CausalFeedback(List<String> miracleStepsDetected, double foreshadowingPayoffScore,
            List<String> unforeshadowed, double cognitivePlausibilityScore, List<String> cognitivePlausibilityDetails) {
    }

    /** @param affectiveLoss the weighted mean distance of the peaks from their targets; null with no target */
    public record AffectiveFeedback(List<String> cast, List<Trajectory> trajectories, @Nullable Double affectiveLoss) {
    }

    /** One score over the whole telling. */
    public record Trajectory(String effect, double mean, double peak, String peakEvent, double end) {
    }

    /**
     * Measures a story. No model is needed.
     *
     * @param findings of the world's checks, less those that are waived
     * @param cast empty for the default
     */
    public static Scorecard of(Story story, List<Finding> findings, List<String> cast, List<Target> targets) {
        return Measures.of(story, findings, cast, targets);
    }

    /** The same with a model's review, if there is a model, of the outline and the prose so far. */
    public Scorecard reviewed(Story story, List<String> prose, Models models) {
        Review review = null;
        String error = null;
        try {
            review = models.available() ? Review.of(story, this, prose, models) : null;
        } catch (ModelException failed) {
            error = failed.getMessage();
        }
        return new Scorecard(overallPass, thresholds, causalFeedback, affectiveFeedback, review, error, prose.size());
    }
}
