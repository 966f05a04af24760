package org.loom.ui.internal.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.loom.api.World;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.world.WorldState;

/** Checks one world as the author sees it, for the builder and the editor alike, and makes the result known. */
final class WorldChecker {

    private WorldChecker() {
    }

    /**
     * Checks a world, then updates its markers and the views. Empty if its root cannot be read, or if its text changed
     * meanwhile, in which case another check is on its way.
     *
     * @throws OperationCanceledException if the monitor is cancelled
     */
    static Optional<WorldState> check(Path root, Buffers buffers, IProgressMonitor monitor) throws CoreException {
        WorldState state;
        try {
            // A save follows a check of the same text, and need not repeat it.
            state = WorldTracker.INSTANCE.state().filter(last -> isCurrent(last, root, buffers))
                    .orElseGet(() -> analyse(root, buffers, monitor));
        } catch (BadInputException e) {
            Origin start = new Origin(new Source(root.toString(), ""), 0, 0);
            ProblemMarkers.replace(root, List.of(Finding.error("unreadable", e.getMessage(), start)));
            return Optional.empty();
        }
        return publish(state) ? Optional.of(state) : Optional.empty();
    }

    /** Forgets the worlds whose root was deleted or has become a chapter of another. */
    static void retain(Set<Path> roots) throws CoreException {
        ProblemMarkers.retain(roots);
        WorldTracker.INSTANCE.retain(roots);
    }

    private static boolean publish(WorldState state) throws CoreException {
        boolean[] current = { false };
        // The rule keeps an older result from overtaking a newer one, and the Problems view from flickering.
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.run(monitor -> {
            current[0] = Buffers.now().agreeWith(state.world().reading().sources());
            if (current[0]) {
                ProblemMarkers.replace(state.root(), state.findings());
                WorldTracker.INSTANCE.checked(state);
            }
        }, workspace.getRoot(), IWorkspace.AVOID_UPDATE, null);
        return current[0];
    }

    private static boolean isCurrent(WorldState last, Path root, Buffers buffers) {
        // A missing include is not among the sources, so only a sound world is known to be unchanged.
        return last.root().equals(root) && !last.isStale() && buffers.agreeWith(last.world().reading().sources());
    }

    private static WorldState analyse(Path root, Buffers buffers, IProgressMonitor monitor) {
        World world = World.of(LoomFiles.read(root.toString(), buffers.read(root), buffers));
        stopIfCancelled(monitor);
        List<Finding> findings = world.check();
        stopIfCancelled(monitor);
        return new WorldState(root, world, findings, Optional.of(world).filter(World::isSound));
    }

    private static void stopIfCancelled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
