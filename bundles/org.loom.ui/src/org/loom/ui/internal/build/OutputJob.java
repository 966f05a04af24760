package org.loom.ui.internal.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Contributions;
import org.loom.facts.check.Output;
import org.loom.facts.check.Severity;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.world.WorldState;

/**
 * Renders the outputs that bundles contribute. A builder holds the whole workspace, and a report can take seconds, so
 * this runs after the build and holds the workspace only to write: the next save need not wait for it.
 */
final class OutputJob extends Job {
    static final OutputJob INSTANCE = new OutputJob();

    private record Target(IProject project, Path root) {
    }

    private final Map<Target, World> due = new ConcurrentHashMap<>();

    private OutputJob() {
        super("Writing outputs");
        setPriority(DECORATE);
    }

    void add(IProject project, WorldState state) {
        due.put(new Target(project, state.root()), state.world());
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, due.size());
        try {
            for (Target target : List.copyOf(due.keySet())) {
                World world = due.get(target);
                SubMonitor each = progress.split(1);
                for (Output output : Contributions.of(Output.class)) {
                    each.checkCanceled();
                    // A later save has made this text stale, and has scheduled this job again.
                    if (due.get(target) == world) {
                        write(target, world, output);
                    }
                }
                due.remove(target, world);
            }
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    private static void write(Target target, World world, Output output) throws CoreException {
        IWorkspace workspace = target.project().getWorkspace();
        try {
            Optional<String> text = Optional.of(output.render(world.subject()));
            workspace.run(monitor -> OutputFiles.write(target.project(), target.root(), output.fileName(), text), null);
        } catch (BadInputException e) {
            workspace.run(monitor -> {
                OutputFiles.write(target.project(), target.root(), output.fileName(), Optional.empty());
                ProblemMarkers.markRoot(target.root(), Severity.INFO, "no-output",
                        "There is no " + output.fileName() + ": " + e.getMessage());
            }, null);
        }
    }
}
