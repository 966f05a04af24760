package org.loom.writing;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.directive.Brief;

/**
 * The verdict on one text.
 *
 * @param passed true only if every pass ran whole, and none found more than a minor violation
 * @param violations the gravest first, then in the order of the text
 * @param scores what the scene as written makes the reader feel, beside what the brief's would
 * @param window the part of the telling that the text was judged as
 * @param newEvents what prose that may invent has added
 * @param judgeError why claims could not be had from the model; null if they were, or if none was asked
 */
public record Audit(boolean passed, Verdict verdict, String auditSummary, List<PassResult> passes,
        List<Violation> violations, List<Affect> scores, int words, Brief.@Nullable Window window,
        List<NewEvent> newEvents, @Nullable String judgeError) {

    /** The audit as a whole. */
    public enum Verdict {
        PASSED, FAILED,
        /** The checks that need no claims found nothing grave, and the others did not run. */
        INCOMPLETE
    }

    /** The state of one pass. */
    public enum Light {
        GREEN, AMBER, RED,
        /** It had no claims to judge, and found nothing without them. */
        GREY
    }

    /** @param whole false if it ran without claims */
    public record PassResult(Violation.Pass pass, Light light, boolean whole, int violations) {
    }

    /**
     * One score just after the scene.
     *
     * @param target null if the brief has none for it
     * @param planned with the scene as the brief has it
     * @param realised with the scene as it was re-extracted from the prose
     */
    public record Affect(String effect, @Nullable Double target, double planned, double realised) {
    }

    /** An event of the prose's own. */
    public record NewEvent(String summary, String quote, List<String> actors, List<String> targets,
            @Nullable String place) {
    }

    /** Whether the claims were judged, whatever came of it. */
    public boolean whole() {
        return passes.stream().allMatch(PassResult::whole);
    }
}
