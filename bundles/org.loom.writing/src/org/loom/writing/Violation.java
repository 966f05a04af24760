package org.loom.writing;

import java.util.Locale;

/**
 * One way in which prose departs from its world.
 *
 * @param description for the author; it may state a secret
 * @param evidenceQuote the words at fault; empty if the fault is the whole text's, as when it leaves something out
 * @param feedback for the renderer; it states no secret
 */
public record Violation(Pass pass, Type violationType, Severity severity, String description, String evidenceQuote,
        Span span, String feedback) {

    /** The five passes of the audit. */
    public enum Pass {
        CAUSAL, ABDUCTION, AFFECTIVE, STYLE, META_NARRATION;

        public String title() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Prose with only minor violations passes. */
    public enum Severity { CRITICAL, MAJOR, MINOR }

    /** What is wrong. Where the paper has a name for it, this is that name. */
    public enum Type {
        MIRACLE_STEP(Pass.CAUSAL), FORBIDDEN_EVENT(Pass.CAUSAL), MISSING_EVENT(Pass.CAUSAL),
        EVENT_ORDER(Pass.CAUSAL), STATE_CONTRADICTION(Pass.CAUSAL), ATTRIBUTION_FAILURE(Pass.CAUSAL),
        CHANNEL_INTELLIGIBILITY_VIOLATION(Pass.CAUSAL), TRAIT_OUTSIDE_ENVELOPE(Pass.CAUSAL),
        ABDUCTION_FAILURE(Pass.ABDUCTION), KNOWLEDGE_CONTAMINATION(Pass.ABDUCTION),
        UTTERANCE_TRUTH_CONTRADICTION(Pass.ABDUCTION), EPISTEMIC_LEAKAGE(Pass.AFFECTIVE),
        WITHHELD_UTTERANCE_LEAK(Pass.AFFECTIVE), AFFECTIVE_FAILURE(Pass.AFFECTIVE), STYLE_MISMATCH(Pass.STYLE),
        META_NARRATION(Pass.META_NARRATION);

        private final Pass pass;

        Type(Pass pass) {
            this.pass = pass;
        }

        public Pass pass() {
            return pass;
        }

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Whether prose that has it cannot pass. */
    public boolean fails() {
        return severity != Severity.MINOR;
    }
}
