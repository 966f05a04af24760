package org.loom.ui.views.internal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.loom.api.FaultyWorldException;
import org.loom.facts.BadInputException;
import org.loom.llm.Monitor;
import org.loom.ui.internal.LoomUi;

/** Work that may call a model, off the UI thread. It can be cancelled, and is when its owner is disposed. */
public final class ModelJob<T> extends Job {
    private final Control owner;
    private final Function<Monitor, T> work;
    private final Consumer<T> done;
    private final Consumer<String> progress;
    private final Consumer<String> failed;

    /**
     * The three listeners run on the UI thread, and never once the owner is disposed.
     *
     * @param failed hears why there is no result
     */
    public ModelJob(String name, Control owner, Function<Monitor, T> work, Consumer<T> done, Consumer<String> progress,
            Consumer<String> failed) {
        super(name);
        this.owner = owner;
        this.work = work;
        this.done = done;
        this.progress = progress;
        this.failed = failed;
    }

    /** Tells of progress in words, on whichever thread the work runs. */
    public static Monitor monitor(BooleanSupplier cancelled, Consumer<String> say) {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }

            @Override
            public void note(String text) {
                say.accept(text);
            }
        };
    }

    @Override
    protected IStatus run(IProgressMonitor job) {
        job.beginTask(getName(), IProgressMonitor.UNKNOWN);
        Runnable outcome = () -> failed.accept("That failed, through a fault in Loom. The log has the details.");
        try {
            T result = work.apply(monitor(() -> job.isCanceled() || owner.isDisposed(),
                    text -> report(() -> progress.accept(text))));
            outcome = () -> done.accept(result);
        } catch (BadInputException | FaultyWorldException refusal) {
            outcome = () -> failed.accept(refusal.getMessage());
        } catch (CancellationException stopped) {
            outcome = () -> failed.accept("Stopped. Nothing is saved.");
        } finally {
            report(outcome);
        }
        return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }

    private void report(Runnable news) {
        LoomUi.later(() -> {
            if (!owner.isDisposed()) {
                news.run();
            }
        });
    }
}
