package org.loom.facts;

import org.eclipse.jdt.annotation.Nullable;

/** A way between two places, there from {@code opens} up to, and not at, {@code closes}. */
public record PassageFact(String source, String target, boolean twoWay, boolean locked, @Nullable String barrier,
        long opens, @Nullable Long closes, Meta meta) {

    public boolean existsAt(long time) {
        Long end = closes;
        return opens <= time && (end == null || time < end);
    }
}
