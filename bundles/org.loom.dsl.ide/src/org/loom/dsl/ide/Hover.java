package org.loom.dsl.ide;

import java.util.List;
import java.util.Optional;

/**
 * What to say of a name or a keyword, as plain text.
 *
 * @param node the name, if it is that of a node
 * @param event the event that the hover lies in, or else the last one before it in the file, so that an editor can
 *        add the node's state at that point of the story
 */
public record Hover(Span span, String title, List<String> lines, Optional<String> node, Optional<String> event) {

    public Hover {
        lines = List.copyOf(lines);
    }
}
