package org.loom.diagram;

import org.loom.facts.Names;

/**
 * Names one line of a diagram, and so the clause that states it.
 *
 * @param index tells apart those of one kind between the same nodes: from 0, in the order of the text
 */
public record Connection(ConnectionKind kind, String source, String target, int index) {
    /** The first, and mostly the only, of its kind between the two. */
    public static Connection of(ConnectionKind kind, String source, String target) {
        return new Connection(kind, source, target, 0);
    }

    @Override
    public String toString() {
        return kind.noun() + (index == 0 ? "" : " " + (index + 1)) + " from " + Names.quoted(source) + " to "
                + Names.quoted(target);
    }
}
