package org.loom.ui.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.loom.api.World;
import org.loom.facts.check.Finding;
import org.loom.story.Story;
import org.loom.ui.internal.workspace.Locations;

/**
 * A world as it was last checked, unsaved text included.
 *
 * @param root the absolute path of its root file
 * @param world its latest text, which may have faults of form
 * @param findings all that is wrong with that text
 * @param sound its latest text that had no fault of form, so that a view keeps its picture while the author types
 */
public record WorldState(Path root, World world, List<Finding> findings, Optional<World> sound) {

    /** The story of {@link #sound}. The first call compiles it, so make that call off the UI thread. */
    public Optional<Story> story() {
        return sound.map(World::story);
    }

    /** Whether the latest text has a fault of form, so that {@link #sound} is older or absent. */
    public boolean isStale() {
        return sound.orElse(null) != world;
    }

    /** Whether a file, given by its absolute path, is the root or one that it includes. */
    public boolean contains(Path file) {
        return world.reading().sources().stream().anyMatch(source -> Locations.of(source).equals(file));
    }
}
