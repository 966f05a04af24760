package org.loom.ui.writing.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.loom.api.FaultyWorldException;
import org.loom.facts.BadInputException;
import org.loom.llm.Models;
import org.loom.llm.Monitor;
import org.loom.ui.internal.LoomUi;

/** Work that may call a model. It shows its progress, and can be cancelled. */
final class ModelJob<T> extends Job {
    private final Function<Models, T> work;
    private final Consumer<T> then;
    private final Consumer<String> say;

    /** @param say hears of progress, and of why there is no result. It and {@code then} run on the UI thread */
    ModelJob(String title, Function<Models, T> work, Consumer<T> then, Consumer<String> say) {
        super(title);
        this.work = work;
        this.then = then;
        this.say = say;
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        progress.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try {
            T result = work.apply(Models.open(new Monitor() {
                @Override
                public boolean cancelled() {
                    return progress.isCanceled();
                }

                @Override
                public void progress(String stage, int done, int total) {
                    note(stage + "…");
                }

                @Override
                public void note(String text) {
                    LoomUi.later(() -> say.accept(text));
                }
            }));
            LoomUi.later(() -> then.accept(result));
        } catch (BadInputException | FaultyWorldException refusal) {
            LoomUi.later(() -> say.accept(refusal.getMessage()));
        } catch (CancellationException stopped) {
            return Status.CANCEL_STATUS;
        }
        return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }
}
