package org.loom.ui.views.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.loom.api.FaultyWorldException;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;

/** Does work off the UI thread, one piece at a time. Newer work cancels older, whose result is never shown. */
public final class Latest extends Job {
    private final Consumer<String> refused;
    private volatile Task<?> wanted;

    private record Task<T>(Supplier<T> work, Consumer<T> then) {
        Runnable perform() {
            T result = work.get();
            return () -> then.accept(result);
        }
    }

    /**
     * @param refused hears on the UI thread why the work does not fit the world
     */
    public Latest(String name, Consumer<String> refused) {
        super(name);
        this.refused = refused;
        setSystem(true);
    }

    /** The result is handed over on the UI thread. */
    public <T> void submit(Supplier<T> work, Consumer<T> then) {
        cancel();
        wanted = new Task<>(work, then);
        schedule();
    }

    /** Forgets the work in hand, and tells whether there was any. */
    public boolean drop() {
        boolean busy = wanted != null;
        wanted = null;
        cancel();
        return busy;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Task<?> task = wanted;
        if (task != null) {
            Runnable delivery = outcome(task);
            LoomUi.later(() -> {
                if (task == wanted) {
                    wanted = null;
                    delivery.run();
                }
            });
        }
        return Status.OK_STATUS;
    }

    private Runnable outcome(Task<?> task) {
        try {
            return task.perform();
        } catch (BadInputException | FaultyWorldException e) {
            return () -> refused.accept(e.getMessage());
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }
}
