package org.loom.history;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/**
 * All versions of a world.
 *
 * @param versions by number
 * @param active the version that the files on disk are, or were edited from; null if there is none yet
 * @param unsaved the files on disk differ from it
 */
public record VersionTree(List<Version> versions, @Nullable Integer active, boolean unsaved) {
    public VersionTree {
        versions = List.copyOf(versions);
    }
}
