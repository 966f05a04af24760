package org.loom.ingest.internal;

/**
 * A stretch of the prose.
 *
 * @param text with each paragraph on one line, so that line ends and wrapping make no difference to the model
 */
public record Chunk(int start, int end, String text) {
}
