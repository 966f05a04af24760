package org.loom.writing;

/** One draft, and its audit. */
public record Round(int iteration, String prose, Audit audit) {
}
