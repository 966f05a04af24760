package org.loom.ui.internal.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.IncludeGraph;

/** Checks the worlds of the files that are being edited, once the typing pauses. */
public final class LiveChecker extends Job {
    public static final LiveChecker INSTANCE = new LiveChecker();
    private static final long PAUSE_MILLIS = 150;

    private final Set<Path> due = ConcurrentHashMap.newKeySet();

    private LiveChecker() {
        super("Checking the world");
        setSystem(true);
    }

    /** Drops the check that is running, which is now stale, and starts another after a pause. */
    public void changed(Path file) {
        due.add(file);
        cancel();
        schedule(PAUSE_MILLIS);
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }

    @Override
    public boolean shouldRun() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        List<Path> files = List.copyOf(due);
        due.removeAll(files);
        try {
            Buffers buffers = Buffers.now();
            IncludeGraph graph = IncludeGraph.of(buffers);
            for (Path root : files.stream().flatMap(file -> graph.rootsOf(file).stream()).distinct().toList()) {
                WorldChecker.check(root, buffers, monitor);
            }
            ProblemMarkers.retain(graph.roots());
        } catch (CoreException e) {
            return e.getStatus();
        } finally {
            if (monitor.isCanceled()) {
                due.addAll(files);
            }
        }
        return Status.OK_STATUS;
    }
}
