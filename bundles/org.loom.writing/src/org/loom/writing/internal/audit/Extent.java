package org.loom.writing.internal.audit;

/** How much is known of the part of the telling that a text covers. The rest is read off its claims. */
public enum Extent {
    GIVEN, END_GIVEN, UNKNOWN
}
