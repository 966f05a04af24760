package org.loom.writing;

/**
 * A stretch of prose.
 *
 * @param start in UTF-16 units from 0; {@code end} is just past it
 * @param line of the start, from 1, as is {@code column}
 */
public record Span(int start, int end, int line, int column) {
}
