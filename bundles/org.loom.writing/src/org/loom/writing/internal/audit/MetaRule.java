package org.loom.writing.internal.audit;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import com.google.common.base.Suppliers;
import org.loom.facts.EventFact;
import org.loom.model.Branch;
import org.loom.writing.Claims;
import org.loom.writing.Span;
import org.loom.writing.Violation.Severity;
import org.loom.writing.Violation.Type;
import org.loom.writing.internal.text.Prose;

/** The prose lives in its world, and does not remark on being a branch, a version or the answer to a brief. */
record MetaRule(Hearing hearing) {
    private static final String FEEDBACK =
            "Tell what happens as lived. Do not speak of other versions, or of the brief.";
    private static final Pattern TELLTALE = Pattern.compile("(?i)\\b(?:(?:alternate|alternative|original|other|this"
            + "|another)\\s+timeline|(?:alternate|alternative)\\s+(?:reality|universe|history)|counterfactual(?:ly)?"
            + "|(?:point\\s+of\\s+divergence|divergence\\s+point)|shadow\\s+branch|(?:this|another|the\\s+original)\\s+"
            + "version\\s+of\\s+(?:events|the\\s+story)|the\\s+alternative\\s+holds|syuzhet|fabula|trait\\s+envelope"
            + "|as\\s+an\\s+AI)\\b");

    void judge(Claims claims) {
        claims.asides().forEach(quote -> report(hearing.prose().find(quote).orElseThrow(), Severity.MAJOR));
    }

    /** Needs no claims. A phrase that the world itself uses, as one about time travel may, is let be. */
    void judgeWords() {
        Matcher phrase = TELLTALE.matcher(hearing.prose().text());
        Supplier<Prose> own = Suppliers.memoize(() -> new Prose(hearing.story().facts().nodes().stream()
                .map(node -> node.label() + "\n"
                        + (node instanceof EventFact event ? Objects.toString(event.speech().content(), "") : ""))
                .collect(Collectors.joining("\n"))));
        // In canon such words are more often the author's own than a renderer's slip.
        Severity severity = hearing.story().facts().branch() == Branch.SHADOW ? Severity.MAJOR : Severity.MINOR;
        while (phrase.find()) {
            Span span = hearing.prose().span(phrase.start(), phrase.end());
            if (own.get().find(phrase.group()).isEmpty() && !hearing.has(Type.META_NARRATION, span)) {
                report(span, severity);
            }
        }
    }

    private void report(Span span, Severity severity) {
        hearing.report(Type.META_NARRATION, severity, span, "The prose steps outside the story to comment on it.",
                FEEDBACK);
    }
}
