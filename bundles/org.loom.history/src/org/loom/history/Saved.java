package org.loom.history;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Branch;

/**
 * The version that an operation ended with.
 *
 * @param created false if it was there already
 * @param unsavedWork the version in which changed files were saved first, if there were any
 */
public record Saved(int version, @Nullable Integer ancestor, Branch worldId, boolean created,
        @Nullable Integer unsavedWork) {
    static Saved of(Version version, boolean created) {
        return new Saved(version.version(), version.ancestor(), version.worldId(), created, null);
    }

    Saved after(@Nullable Integer work) {
        return new Saved(version, ancestor, worldId, created, work);
    }
}
