package org.loom.ui.internal.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.CoreException;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.IncludeGraph;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.internal.workspace.WorldsProject;
import org.loom.ui.world.WorldEditors;

/** Opens what the author names: a {@code .loom} file, a JSON world or a folder. Call it on the UI thread. */
public final class Opener {

    private Opener() {
    }

    public static void open(Path path) {
        try {
            if (Files.isDirectory(path)) {
                openFolder(WorldsProject.folder(path));
            } else if (Locations.isLoom(path)) {
                WorldsView.show(WorldsProject.file(path));
                WorldEditors.open(path);
            } else {
                JsonWorlds.offerConversion(path).ifPresent(Opener::open);
            }
        } catch (CoreException | BadInputException e) {
            LoomUi.refuse("Open", e);
        }
    }

    /** A folder that holds just one world opens that world too. */
    private static void openFolder(IContainer folder) throws CoreException {
        WorldsView.show(folder);
        Path location = Locations.of(folder).orElseThrow();
        List<Path> roots = IncludeGraph.of(Buffers.now()).roots().stream().filter(root -> root.startsWith(location))
                .toList();
        if (roots.size() == 1) {
            WorldEditors.open(roots.get(0));
        }
    }
}
