package org.loom.directive.internal;

import java.util.List;

import org.loom.causal.Block;
import org.loom.causal.EventChange;
import org.loom.continuity.Point;
import org.loom.story.Story;

/**
 * What comes of a move.
 *
 * @param story the branch
 * @param scene the event after which the branch is scored
 * @param attempted the events that the move tries to make happen
 */
public record Outcome(Move move, Story story, String scene, List<String> attempted, List<String> prevented,
        List<String> enabled, List<EventChange> changes, List<Block> blocked, boolean movesAnything) {
    static Outcome told(Move move, Story story, String scene) {
        return new Outcome(move, story, scene, List.of(), List.of(), List.of(), List.of(), List.of(), false);
    }

    public boolean occurs(String event) {
        return !story.event(event).possible();
    }

    /** Just after the scene, for the characters and for the reader. */
    public Point point() {
        return Point.after(story, story.event(scene));
    }
}
