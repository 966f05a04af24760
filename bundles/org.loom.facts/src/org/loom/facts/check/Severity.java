package org.loom.facts.check;

/** How much a finding matters. */
public enum Severity {
    /** A fault of form, or a failed expectation. */
    ERROR,
    /** A probable mistake in the story. */
    WARNING,
    /** A matter of taste. */
    INFO
}
