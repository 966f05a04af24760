package org.loom.ui.tests.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loom.ui.app.internal.DataFolder;
import org.loom.ui.app.internal.Examples;
import org.loom.ui.app.internal.OpenRequests;

class StartTest {
    @TempDir
    Path folder;

    @Test
    void theWorkspaceLiesInTheDataFolder() {
        Path home = Path.of("/home/oda");
        assertEquals(Path.of("/data/loom-workbench/workspace"),
                DataFolder.workspace(Platform.OS_LINUX, Map.of("XDG_DATA_HOME", "/data"), home));
        assertEquals(Path.of("/home/oda/.local/share/loom-workbench/workspace"),
                DataFolder.workspace(Platform.OS_LINUX, Map.of("XDG_DATA_HOME", "relative"), home));
        assertEquals(Path.of("/home/oda/Library/Application Support/loom-workbench/workspace"),
                DataFolder.workspace(Platform.OS_MACOSX, Map.of(), home));
        assertEquals(Path.of("/local/loom-workbench/workspace"),
                DataFolder.workspace(Platform.OS_WIN32, Map.of("LOCALAPPDATA", "/local"), home));
    }

    @Test
    void aSecondStartsPathIsTakenOnce() throws IOException {
        Optional<Path> path = Optional.of(folder.resolve("a world.loom"));
        new OpenRequests(folder).send(path);
        assertEquals(List.of(path), new OpenRequests(folder).take());
        assertEquals(List.of(), new OpenRequests(folder).take());
    }

    @Test
    void openingTheExamplesAgainKeepsTheAuthorsChanges() throws IOException {
        Path shipped = Path.of(System.getProperty("loom.root"), "example-worlds");
        Files.writeString(folder.resolve("macbeth.loom"), "// Mine\n");
        Examples.copyMissing(shipped, folder);
        assertEquals("// Mine\n", Files.readString(folder.resolve("macbeth.loom")));
        assertEquals(-1, Files.mismatch(shipped.resolve("the-necklace.loom"), folder.resolve("the-necklace.loom")));
    }
}
