package org.loom.diagram.internal.content;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.diagram.Connection;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.Origin;

/**
 * A box. Most stand for a node of the world, and have its name as their id. A chip is a small box that goes with a
 * host: a need or a consequence beside its event, or an occupant inside its place.
 *
 * @param caption a second line, in small type
 * @param host for a chip, the id of the box that it goes with
 * @param connection for a chip beside an event, what it stands for
 */
public record DiagramNode(String id, Look look, String title, String caption, State state, @Nullable String host,
        @Nullable Connection connection, @Nullable Timing timing, Origin origin) {
    /** The id of the box for all that has no place. It begins with a character that no name has in practice. */
    public static final String NOWHERE = "\0nowhere";

    /** How far something is part of the story at the time cursor. */
    public enum State {
        PRESENT,
        /** A possible event, or what is there only for a part of the story. */
        POSSIBLE,
        /** After the cursor, closed or dead. */
        ABSENT,
        /** Both possible and after the cursor. */
        POSSIBLE_LATER,
        /** The last event before the cursor. */
        CURRENT;

        public boolean dashed() {
            return this == POSSIBLE || this == POSSIBLE_LATER;
        }

        public boolean faint() {
            return this == ABSENT || this == POSSIBLE_LATER;
        }
    }

    /** When an event happens, and where it is told. */
    public record Timing(long time, long told) {
    }

    static DiagramNode of(NodeFact node, String title, String caption, State state) {
        return new DiagramNode(node.id(), Look.of(node), title, caption, state, null, null,
                node instanceof EventFact event ? new Timing(event.time(), event.told()) : null, node.meta().origin());
    }

    DiagramNode inside(String place) {
        return new DiagramNode(id, look, title, caption, state, place, null, null, origin);
    }

    public boolean isChip() {
        return host != null;
    }

    /** Whether it is a chip that leads into its event. */
    public boolean isInput() {
        Connection stated = connection;
        return stated != null && stated.target().equals(host);
    }
}
