package org.loom.dsl.ide;

import java.util.List;

/**
 * A declaration, or a clause of one.
 *
 * @param name the declared name, or else the start of its text
 * @param label empty if it has none
 */
public record OutlineItem(String name, String label, Kind kind, Span span, Span nameSpan, List<OutlineItem> children) {

    /** What sort of thing it is. */
    public enum Kind {
        LOCATION, OBJECT, ENTITY, EVENT, POSSIBLE_EVENT, WORLD_TRAIT, CHANNEL, WHAT_IF, EXPECTATION, INCLUDE,
        /** A cause, a consequence, a path or a relationship. */
        LINK,
        /** Anything else. */
        CLAUSE
    }

    public OutlineItem {
        children = List.copyOf(children);
    }
}
