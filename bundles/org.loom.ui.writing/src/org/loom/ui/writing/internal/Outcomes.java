package org.loom.ui.writing.internal;

import org.loom.api.operations.Authoring;
import org.loom.api.operations.CheckReport;
import org.loom.api.operations.Narration;
import org.loom.facts.check.Severity;
import org.loom.history.Saved;

/** What an operation came to, in a sentence or two. */
final class Outcomes {

    private Outcomes() {
    }

    static String of(Narration narration) {
        String error = narration.error() == null ? "" : " " + narration.error();
        return (narration.converged() ? "Draft " + narration.rounds().size() + " passed its audit. "
                + saved(narration.saved())
                : narration.prose() == null ? "No draft could be audited, so nothing is saved."
                        : "No draft passed, so nothing is saved. This is the least faulty.")
                + error + " Used " + narration.usage().words() + ".";
    }

    static String of(Authoring.Written written) {
        if (written.addition().isEmpty()) {
            return "The passage adds nothing to the world.";
        } else if (!written.merged()) {
            return "The world would have errors, so nothing is saved. " + written.issues().stream()
                    .filter(issue -> issue.severity() == Severity.ERROR).map(CheckReport.Issue::message).findFirst()
                    .orElse("");
        }
        int events = written.addition().events().size();
        return "Added " + events + (events == 1 ? " event. " : " events. ") + saved(written.saved())
                + (written.issues().isEmpty() ? "" : " New in the checks: " + written.issues().get(0).message());
    }

    private static String saved(Saved saved) {
        return saved == null ? "Nothing is saved."
                : "Saved as " + saved.worldId().getLiteral() + " version " + saved.version() + ".";
    }
}
