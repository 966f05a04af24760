package org.loom.ui.views.focus;

import java.nio.file.Path;
import java.util.Optional;

import org.loom.api.World;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.Fork;
import org.loom.story.Story;

/**
 * What all views look at. It is immutable, so it can be handed to a job; call its methods there.
 *
 * @param world the current world's latest text that had no fault of form
 * @param node the id of the selected node, which the story may have lost since
 * @param fork the branch that is shown in place of canon, or beside it
 */
public record Focus(Path root, World world, Cursor cursor, Optional<String> node, Optional<Fork> fork) {
    public Story canon() {
        return world.story();
    }

    public Optional<Story> branch() {
        return fork.flatMap(shown -> shown.story(world));
    }

    /** The branch if there is one, else canon. */
    public Story story() {
        return branch().orElseGet(this::canon);
    }
}
