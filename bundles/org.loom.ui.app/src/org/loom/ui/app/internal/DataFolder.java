package org.loom.ui.app.internal;

import java.nio.file.Path;
import java.util.Map;

/** Where the workbench keeps its own state. */
public final class DataFolder {

    private DataFolder() {
    }

    /** Under {@code XDG_DATA_HOME}, which by its specification counts only if it is an absolute path. */
    public static Path workspace(Map<String, String> environment, Path home) {
        Path given = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
        Path data = given.isAbsolute() ? given
                : Path.of(environment.getOrDefault("HOME", home.toString()), ".local", "share");
        return data.resolve("loom-workbench").resolve("workspace");
    }
}
