package org.loom.edit;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;

/** One thing to do to a world. */
public sealed interface Edit {
    /**
     * Declares a node, among those of its kind.
     *
     * @param title a name, or a label from which a name is made: "Oda signs the ledger" gives OdaSignsLedger
     * @param after the node whose declaration it follows; for an event, that is its place in the telling. Null for
     *        after the last of its kind
     * @param clauses what stands between its braces, on one line; may be empty
     */
    record Create(NodeType type, String title, @Nullable String after, String clauses) implements Edit {
        public static Create of(NodeType type, String title) {
            return new Create(type, title, null, "");
        }
    }

    /**
     * Adds the clause that {@link ConnectionKind} gives.
     *
     * @param words what follows the name in that clause, such as {@code force 8}, {@code is dead} or
     *        {@code .guilt += 0.2}. A path's may begin with {@code one-way}. Only a shift needs any
     */
    record Connect(ConnectionKind kind, String source, String target, String words) implements Edit {
    }

    /** Gives a connection other ends, and keeps the rest of its clause. */
    record Reconnect(Connection connection, String source, String target) implements Edit {
    }

    /** Changes a node's name wherever it stands. */
    record Rename(String name, String newName) implements Edit {
    }

    /** Changes what a diagram shows of a node: its label, or its name if that is all that it needs. */
    record Retitle(String name, String title) implements Edit {
    }

    /**
     * Sets one {@link Field}. The keys {@code trait X}, {@code ambient X} and {@code property X} may also be new.
     *
     * @param value empty to remove the clause, so that the default holds
     */
    record SetField(Target target, String key, String value) implements Edit {
    }

    /** Adds a clause to a node, as an author would type it. */
    record AddClause(String name, String clause) implements Edit {
    }

    /**
     * Moves an event in the telling. Every event keeps its time.
     *
     * @param after the event that it is to follow; null to tell it first
     */
    record Retell(String event, @Nullable String after) implements Edit {
    }

    /** Removes nodes and connections, and every clause that refers to those nodes. */
    record Delete(List<Target> targets) implements Edit {
        public Delete {
            targets = List.copyOf(targets);
        }

        public static Delete of(Target... targets) {
            return new Delete(List.of(targets));
        }
    }
}
