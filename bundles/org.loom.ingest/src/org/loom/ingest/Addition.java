package org.loom.ingest;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What a passage adds to a world.
 *
 * @param text {@code .loom} declarations; empty if the passage adds nothing
 * @param after the event that it follows, or null at the end of the story
 * @param events the new events, in the order of the telling
 * @param retold events of the world that the passage tells again; they are left as they are
 * @param nodes the ids of all new nodes that are not events
 */
public record Addition(String text, @Nullable String after, List<Citation> events, List<Citation> retold,
        List<String> nodes, List<Repair> repairs) {

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
