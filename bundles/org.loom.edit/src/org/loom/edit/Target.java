package org.loom.edit;

import org.loom.diagram.Connection;
import org.loom.facts.Names;

/** Something that can be selected, described, changed and deleted. */
public sealed interface Target {
    static Target of(String name) {
        return new Named(name);
    }

    static Target of(Connection connection) {
        return new Line(connection);
    }

    /** A node. */
    record Named(String name) implements Target {
        @Override
        public String toString() {
            return Names.quoted(name);
        }
    }

    /** A connection between two nodes. */
    record Line(Connection connection) implements Target {
        @Override
        public String toString() {
            return "the " + connection;
        }
    }
}
