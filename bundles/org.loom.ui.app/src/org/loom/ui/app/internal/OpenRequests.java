package org.loom.ui.app.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A second start leaves its path in a folder of the workspace, where the running workbench picks it up. */
public final class OpenRequests {
    private final Path folder;

    public OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata").resolve("open-requests");
    }

    /** With no path, only asks the window to come to the front. */
    public void send(Optional<Path> path) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), "", ".draft");
        Files.writeString(draft, path.map(Path::toString).orElse(""));
        Files.move(draft, folder.resolve(draft.getFileName() + ".request"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes and returns the requests that are waiting. */
    public List<Optional<Path>> take() throws IOException {
        List<Optional<Path>> requests = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.request")) {
                for (Path file : files) {
                    requests.add(Optional.of(Files.readString(file)).filter(text -> !text.isEmpty()).map(Path::of));
                    Files.delete(file);
                }
            }
        }
        return requests;
    }
}
