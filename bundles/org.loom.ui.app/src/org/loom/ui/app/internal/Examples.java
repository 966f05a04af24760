package org.loom.ui.app.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.shell.Opener;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.internal.workspace.WorldsProject;

/** Gives the author a copy of the example worlds to change freely, and opens Macbeth. */
public final class Examples extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        try {
            // The launchers keep the examples beside the product's folder.
            Path shipped = new File(Platform.getInstallLocation().getURL().getFile()).toPath()
                    .resolveSibling("example-worlds");
            IFolder folder = WorldsProject.get().getFolder("Examples");
            Path copy = WorldsProject.get().getLocation().toPath().resolve(folder.getName());
            copyMissing(shipped, copy);
            folder.refreshLocal(IResource.DEPTH_INFINITE, null);
            Opener.open(copy.resolve("macbeth.loom"));
        } catch (IOException e) {
            LoomUi.refuse("Examples", new IOException("The examples cannot be copied: " + e.getMessage(), e));
        } catch (CoreException e) {
            LoomUi.refuse("Examples", e);
        }
        return null;
    }

    /** Leaves alone the copies that exist, which the author may have changed. */
    public static void copyMissing(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Locations::isLoom).toList()) {
                Path copy = to.resolve(from.relativize(file));
                if (!Files.exists(copy)) {
                    Files.createDirectories(copy.getParent());
                    Files.write(copy, Files.readAllBytes(file));
                }
            }
        }
    }
}
