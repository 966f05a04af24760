package org.loom.api.views;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.story.Story;

/**
 * One line of an answer, in the story's words.
 *
 * @param detail what follows in a quieter voice; may be empty
 * @param node the node that it is about, if any
 */
public record Line(String text, String detail, @Nullable String node, Tone tone) {
    /** Whether it tells of something gained, lost or false. */
    public enum Tone {
        PLAIN, GAINED, LOST, FALSE
    }

    public static Line of(String text) {
        return of(text, "", null);
    }

    public static Line of(String text, String detail, @Nullable String node) {
        return new Line(text, detail, node, Tone.PLAIN);
    }

    /** The name of a node, and a detail. */
    static Line naming(Story story, String node, String detail) {
        return of(story.name(node), detail, node);
    }

    Line in(Tone other) {
        return new Line(text, detail, node, other);
    }
}
