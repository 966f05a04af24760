package org.loom.ingest;

/**
 * An event, and the passage that it was read from.
 *
 * @param quote the prose's own words, with white space collapsed; empty if the model's quote is not in the prose, and
 *        then the passage is the whole chunk
 * @param start the offset of the passage in the prose
 * @param end the offset just after it
 */
public record Citation(String event, String label, String quote, int start, int end, int firstLine, int lastLine) {

    /** "12" or "12-14". */
    public String lines() {
        return firstLine + (lastLine == firstLine ? "" : "-" + lastLine);
    }
}
