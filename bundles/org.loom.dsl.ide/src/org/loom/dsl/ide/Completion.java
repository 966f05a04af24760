package org.loom.dsl.ide;

/**
 * Something that can be written at the caret.
 *
 * @param detail what it means, or empty
 * @param replaced the part of a word that has been typed
 * @param text only that of a template has <code>${placeholders}</code>, and at most one <code>${cursor}</code>
 */
public record Completion(String label, String detail, Kind kind, Span replaced, String text) {

    /** What sort of thing it is. */
    public enum Kind { KEYWORD, TEMPLATE, NODE, WORD, FILE }
}
