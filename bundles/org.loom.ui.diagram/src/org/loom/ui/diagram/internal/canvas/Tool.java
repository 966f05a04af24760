package org.loom.ui.diagram.internal.canvas;

import java.util.Set;

import org.loom.diagram.ConnectionKind;
import org.loom.edit.NodeType;

/** What a click does. */
public sealed interface Tool {
    Tool SELECT = new Select();

    /** What to do with it, in a sentence. */
    String hint();

    /** Selects, moves and pans. */
    record Select() implements Tool {
        @Override
        public String hint() {
            return "";
        }
    }

    /** Creates a node. */
    record Create(NodeType type) implements Tool {
        @Override
        public String hint() {
            return "Click where the " + type.noun() + " belongs, type what to call it, and press Enter.";
        }
    }

    /** Creates a connection. */
    record Connect(ConnectionKind kind) implements Tool {
        /** Whether the diagram has boxes for both of its ends. If not, a dialog asks for the other. */
        boolean joinsBoxes() {
            return !Set.of(ConnectionKind.NEED, ConnectionKind.CONSEQUENCE, ConnectionKind.SHIFT, ConnectionKind.SWAY)
                    .contains(kind);
        }

        @Override
        public String hint() {
            return switch (kind) {
                case CAUSE, CONDITION -> "Drag from the " + kind.noun() + " to the event, or click each in turn.";
                case NEED -> "Click the event that needs something.";
                case CONSEQUENCE, SHIFT -> "Click the event that changes something.";
                case SWAY -> "Click anywhere, and choose what sways what.";
                case RELATIONSHIP -> "Drag from a character to the one whom they like, fear or rule.";
                case MEMBER -> "Drag between a channel and a character.";
                case PATH -> "Drag from one place to another.";
            };
        }
    }
}
