package org.loom.api.projects;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

import com.google.common.hash.Hashing;
import org.loom.api.operations.Format;
import org.loom.api.operations.Versions;

/**
 * A world in a {@link Folder}.
 *
 * @param file the path of its root file within the folder, with forward slashes
 */
public record Project(Path root, String file) {
    private static final int LOWEST_ID = 10_000_000;
    private static final long VERSIONS_PER_PROJECT = 1_000_000;

    /** Made from the path, so that it is the same in every run and nothing needs to store it. */
    public int id() {
        return LOWEST_ID + Math.floorMod(Hashing.crc32().hashString(file, StandardCharsets.UTF_8).asInt(),
                9 * LOWEST_ID);
    }

    public String name() {
        return file.replaceFirst("\\.loom$", "");
    }

    public Format format() {
        return Format.of(file);
    }

    public Versions versions() {
        return Versions.of(root);
    }

    /** A number for one version that is unique in the whole folder. */
    public long rowId(int version) {
        return id() * VERSIONS_PER_PROJECT + version;
    }

    public static long projectOfRow(long row) {
        return row / VERSIONS_PER_PROJECT;
    }

    public static int versionOfRow(long row) {
        return (int) (row % VERSIONS_PER_PROJECT);
    }
}
