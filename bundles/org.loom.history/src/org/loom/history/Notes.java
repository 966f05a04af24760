package org.loom.history;

import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What is kept with a version beside its files.
 *
 * @param source what made it, such as "save" or "whatif"
 * @param label in the author's words; may be empty
 * @param query the question that led to it
 */
public record Notes(String source, String label, @Nullable String query, @Nullable String brief,
        @Nullable String prose, @Nullable String audit) {
    public static Notes of(String source, String label) {
        return new Notes(source, label, null, null, null, null);
    }

    public Notes withQuery(@Nullable String text) {
        return new Notes(source, label, text, brief, prose, audit);
    }

    public Notes withBrief(@Nullable String text) {
        return new Notes(source, label, query, text, prose, audit);
    }

    public Notes withProse(@Nullable String text) {
        return new Notes(source, label, query, brief, text, audit);
    }

    public Notes withAudit(@Nullable String text) {
        return new Notes(source, label, query, brief, prose, text);
    }

    /** Whether these notes have a query, brief, prose or audit that the others have not. */
    boolean addTo(Notes other) {
        return query != null && !Objects.equals(query, other.query)
                || brief != null && !Objects.equals(brief, other.brief)
                || prose != null && !Objects.equals(prose, other.prose)
                || audit != null && !Objects.equals(audit, other.audit);
    }
}
