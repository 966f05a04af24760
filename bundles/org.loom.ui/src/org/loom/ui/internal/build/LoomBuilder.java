package org.loom.ui.internal.build;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceVisitor;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.IncludeGraph;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.world.WorldState;

/** Checks each world that a saved file is part of, and has its outputs written. */
public final class LoomBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.loom.ui.builder";

    /** The worlds that are due, kept so that a build that is cancelled or interrupted is finished by the next. */
    private final Set<Path> due = new LinkedHashSet<>();
    /** The roots at the last build. A chapter that is no longer included becomes one, though it has not changed. */
    private Set<Path> knownRoots = Set.of();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        IncludeGraph graph = IncludeGraph.of(Buffers.now());
        Set<Path> changed = changedFiles(kind == FULL_BUILD ? null : getDelta(getProject()));
        for (Path root : graph.roots()) {
            boolean isNew = !knownRoots.contains(root) && OutputFiles.rootIn(getProject(), root).isPresent();
            if (isNew || !Collections.disjoint(graph.filesOf(root), changed)) {
                due.add(root);
            }
        }
        knownRoots = graph.roots();
        due.retainAll(knownRoots);
        WorldChecker.retain(knownRoots);
        OutputFiles.retain(getProject(), knownRoots);

        SubMonitor progress = SubMonitor.convert(monitor, "Checking worlds", due.size());
        for (Path root : List.copyOf(due)) {
            if (isInterrupted()) {
                // A save is waiting for the workspace. The changes stay on record, so another build follows it.
                rememberLastBuiltState();
                break;
            }
            progress.subTask(root.getFileName().toString());
            buildWorld(root, progress.split(1));
            due.remove(root);
        }
        return null;
    }

    private void buildWorld(Path root, IProgressMonitor progress) throws CoreException {
        Buffers buffers = Buffers.now();
        Optional<WorldState> state = WorldChecker.check(root, buffers, progress);
        // Outputs show what is saved, and those of the last sound text stay while a fault is being mended.
        if (state.isPresent() && !state.get().isStale()
                && buffers.texts().keySet().stream().noneMatch(state.get()::contains)) {
            OutputJob.INSTANCE.add(getProject(), state.get());
        }
    }

    /** The {@code .loom} files in a delta, or with no delta all those of the project. */
    private Set<Path> changedFiles(IResourceDelta delta) throws CoreException {
        Set<Path> files = new HashSet<>();
        IResourceVisitor collect = resource -> {
            if (resource instanceof IFile && Locations.isLoom(resource.getName())) {
                Locations.of(resource).ifPresent(files::add);
            }
            return true;
        };
        if (delta == null) {
            getProject().accept(collect);
        } else {
            delta.accept(each -> collect.visit(each.getResource()));
        }
        return files;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        ProblemMarkers.clear(getProject());
        OutputFiles.retain(getProject(), Set.of());
    }
}
