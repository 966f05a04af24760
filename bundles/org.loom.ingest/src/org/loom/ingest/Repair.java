package org.loom.ingest;

/** Something that was changed after extraction, and who decided on it. */
public record Repair(By by, String text) {
    /** A rule of Loom's own, or the model in the repair loop. */
    public enum By { RULE, MODEL }
}
