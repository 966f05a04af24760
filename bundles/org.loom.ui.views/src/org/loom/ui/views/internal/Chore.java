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
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;

/** Work that writes files. It runs off the UI thread, and is never dropped for newer work. */
public final class Chore<T> extends Job {
    private final Supplier<T> work;
    private final Consumer<T> then;

    private Chore(String title, Supplier<T> work, Consumer<T> then) {
        super(title);
        this.work = work;
        this.then = then;
    }

    /** Saves the current world's editors first, and does nothing if they cannot be saved. */
    public static <T> void afterSaving(String title, Supplier<T> work, Consumer<T> then) {
        if (CurrentWorld.get().map(WorldEditors::save).orElse(true)) {
            start(title, work, then);
        }
    }

    /** The result is handed over on the UI thread. A refusal is shown under the title. */
    public static <T> void start(String title, Supplier<T> work, Consumer<T> then) {
        new Chore<>(title, work, then).schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            T result = work.get();
            LoomUi.later(() -> then.accept(result));
        } catch (BadInputException | FaultyWorldException e) {
            LoomUi.later(() -> LoomUi.refuse(getName(), e));
        }
        return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }
}
