package org.loom.ui.app.internal;

import java.nio.file.Path;
import java.util.Map;

import org.eclipse.core.runtime.Platform;

/** Where the workbench keeps its own state. */
public final class DataFolder {

    private DataFolder() {
    }

    /** In the user's data folder. {@code XDG_DATA_HOME} names that on any system, if it is an absolute path. */
    public static Path workspace(String system, Map<String, String> environment, Path home) {
        Path given = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
        return (given.isAbsolute() ? given : usual(system, environment, home)).resolve("loom-workbench/workspace");
    }

    private static Path usual(String system, Map<String, String> environment, Path home) {
        if (Platform.OS_WIN32.equals(system)) {
            return Path.of(environment.getOrDefault("LOCALAPPDATA", home.toString()));
        }
        return Path.of(environment.getOrDefault("HOME", home.toString()),
                Platform.OS_MACOSX.equals(system) ? "Library/Application Support" : ".local/share");
    }
}
