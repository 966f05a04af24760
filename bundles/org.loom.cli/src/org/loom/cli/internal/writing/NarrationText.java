package org.loom.cli.internal.writing;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.operations.Narration;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.Page;
import org.loom.history.Saved;
import org.loom.model.Branch;
import org.loom.writing.Audit;
import org.loom.writing.Round;
import org.loom.writing.Violation;

/** A narration, for people. */
final class NarrationText {
    static final String NO_MODEL = "No model is set. loom models --help says how to set one.";

    private NarrationText() {
    }

    /** @param wanted whether a beat sheet is what was asked for */
    static Answer answer(Narration narration, Path file, boolean wanted) {
        boolean fine = narration.error() == null
                && (narration.converged() || narration.kind() == Narration.Kind.BEAT_SHEET);
        return new Answer(fine ? Answer.DONE : Answer.FAILED, narration, () -> {
            Page page = new Page().line(narration.question()).line("");
            String sheet = narration.beatSheet();
            if (sheet != null) {
                sheet.lines().forEach(page::line);
                return (wanted ? page : page.line("").line(NO_MODEL)).toString();
            } else if (narration.kind() == Narration.Kind.IMPLAUSIBLE) {
                return page.line(narration.error() + " To write the scene all the same, add --force.").toString();
            }
            String prose = narration.prose();
            return page + (prose == null ? "" : prose.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "") + "\n\n")
                    + account(narration, file);
        });
    }

    private static Page account(Narration narration, Path file) {
        Page page = new Page();
        for (Round round : narration.rounds()) {
            if (round.audit() == narration.audit()) {
                page.line("--- Draft " + round.iteration() + (narration.prose() == null ? "" : ", above"));
                AuditText.write(page, round.audit(), "draft");
            } else {
                page.line("--- Draft " + round.iteration() + ". " + round.audit().auditSummary());
                round.audit().violations().stream().filter(Violation::fails)
                        .forEach(found -> AuditText.violation(page, found, "draft"));
            }
            page.line("");
        }
        String error = narration.error();
        Audit audit = narration.audit();
        if (error != null && (audit == null || !error.equals(audit.judgeError()))) {
            page.line(error);
        }
        return page.line(narration.converged() ? saved(narration.saved(), file)
                : narration.prose() == null
                        ? "No draft could be audited, so none is shown or saved; --json has the text."
                        : "No draft passed, so nothing is saved. The least faulty is shown.")
                .line("Used " + narration.usage().words() + ".");
    }

    static String saved(@Nullable Saved saved, Path file) {
        return saved == null ? "Nothing is saved." : "Saved as " + saved.worldId().getLiteral() + " version "
                + saved.version() + " of " + file + (saved.worldId() == Branch.SHADOW
                        ? ". To make it canon: loom history promote " + file + " " + saved.version() : ".");
    }
}
