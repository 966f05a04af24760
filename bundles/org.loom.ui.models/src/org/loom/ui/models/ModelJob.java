package org.loom.ui.models;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.loom.api.FaultyWorldException;
import org.loom.facts.BadInputException;
import org.loom.llm.Monitor;

/** Work that may call a model, off the UI thread. Its result, progress and failure reach the UI thread. */
final class ModelJob<T> extends Job {
    private final Control owner;
    private final Function<Monitor, T> work;
    private final Consumer<T> done;
    private final Consumer<String> progress;
    private final Consumer<String> failed;

    /** @param owner nothing is reported once it is disposed */
    ModelJob(String name, Control owner, Function<Monitor, T> work, Consumer<T> done, Consumer<String> progress,
            Consumer<String> failed) {
        super(name);
        this.owner = owner;
        this.work = work;
        this.done = done;
        this.progress = progress;
        this.failed = failed;
    }

    @Override
    protected IStatus run(IProgressMonitor job) {
        try {
            T result = work.apply(new Monitor() {
                @Override
                public boolean cancelled() {
                    return job.isCanceled() || owner.isDisposed();
                }

                @Override
                public void note(String text) {
                    report(() -> progress.accept(text));
                }
            });
            report(() -> done.accept(result));
        } catch (BadInputException | FaultyWorldException | CancellationException stopped) {
            report(() -> failed.accept(stopped.getMessage()));
        }
        return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
        return "org.loom.ui".equals(family);
    }

    private void report(Runnable news) {
        if (!owner.isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!owner.isDisposed()) {
                    news.run();
                }
            });
        }
    }
}
