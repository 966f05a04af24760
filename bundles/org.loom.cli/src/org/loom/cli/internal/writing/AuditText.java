package org.loom.cli.internal.writing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

import org.loom.cli.internal.Page;
import org.loom.narrative.ScoreWords;
import org.loom.writing.Audit;
import org.loom.writing.Violation;

/** An audit, for people. */
final class AuditText {

    private AuditText() {
    }

    /** @param file what to call the text in a violation's place */
    static void write(Page page, Audit audit, String file) {
        audit.violations().forEach(found -> violation(page, found, file));
        if (!audit.violations().isEmpty()) {
            page.line("");
        }
        page.line(audit.auditSummary());
        String error = audit.judgeError();
        if (error != null) {
            page.line(error);
        }
        Page.columns(audit.passes().stream().map(pass -> List.of(pass.pass().title(),
                pass.light() == Audit.Light.GREY ? "grey" : pass.light().name().toLowerCase(Locale.ROOT),
                (pass.violations() == 0 ? "" : Page.count(pass.violations(), "violation") + " ")
                        + (pass.whole() ? "" : "(not checked whole)"))).toList()).forEach(row -> page.line("  " + row));
        audit.scores().stream().filter(score -> score.target() != null)
                .forEach(score -> page.line(ScoreWords.title(score.effect()) + " is " + Page.number(score.realised())
                        + " as written and " + Page.number(score.planned()) + " as briefed; the target is "
                        + Page.number(Objects.requireNonNull(score.target())) + "."));
        page.section("New events", audit.newEvents().stream().map(Audit.NewEvent::summary).toList());
    }

    static void violation(Page page, Violation found, String file) {
        String place = found.evidenceQuote().isEmpty() ? "" : ":" + found.span().line() + ":" + found.span().column();
        page.line(file + place + ": " + found.severity().name().toLowerCase(Locale.ROOT) + ": " + found.description()
                + " [" + found.violationType().name().toLowerCase(Locale.ROOT) + "]");
        if (!found.evidenceQuote().isEmpty()) {
            page.line("    > " + found.evidenceQuote());
        }
    }
}
