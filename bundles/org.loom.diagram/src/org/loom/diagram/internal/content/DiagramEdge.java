package org.loom.diagram.internal.content;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.diagram.Connection;
import org.loom.facts.Origin;

/**
 * A line between two boxes.
 *
 * @param connection null for a line that no clause states, such as "told next"
 * @param weight from 0 to 1; it sets the thickness
 */
public record DiagramEdge(@Nullable Connection connection, String from, String to, Look look, double weight,
        DiagramNode.State state, Heads heads, List<Note> notes, Origin origin) {
    /** Which ends have an arrowhead. */
    public enum Heads {
        NONE, TARGET, BOTH
    }

    /** One line of a label. */
    public record Note(String text, Look look) {
    }

    public DiagramEdge {
        notes = List.copyOf(notes);
    }
}
