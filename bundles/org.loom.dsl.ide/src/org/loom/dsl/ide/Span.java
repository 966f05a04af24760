package org.loom.dsl.ide;

/** A stretch of one text, in characters. */
public record Span(int offset, int length) {

    public int end() {
        return offset + length;
    }
}
