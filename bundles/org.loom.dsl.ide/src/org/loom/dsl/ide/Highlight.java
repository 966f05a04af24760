package org.loom.dsl.ide;

/** A token, and the part that it plays. Spaces and signs have none. */
public record Highlight(Span span, Kind kind) {

    /** What an editor may give a colour to. */
    public enum Kind {
        KEYWORD,
        /** The name that a declaration gives. */
        DECLARATION,
        /** The name of a node, where it is used. */
        REFERENCE,
        /** A word from a fixed set, such as a status or a mechanism. */
        VALUE,
        /** A word of the author's own, such as a trait. */
        WORD,
        STRING,
        NUMBER,
        COMMENT,
        /** A comment that shows on hover. */
        DOC
    }
}
