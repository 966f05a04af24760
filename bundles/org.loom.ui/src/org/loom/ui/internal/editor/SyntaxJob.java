package org.loom.ui.internal.editor;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.loom.ui.internal.LoomUi;

/** Parses a document off the UI thread after each change, once for all that show it. Call it on the UI thread. */
final class SyntaxJob extends Job implements IDocumentListener {
    private static final long PAUSE_MILLIS = 60;
    private static final Map<IDocument, SyntaxJob> JOBS = new IdentityHashMap<>();

    private final IDocument document;
    private final List<Consumer<Syntax>> subscribers = new CopyOnWriteArrayList<>();
    private volatile long changes;

    private SyntaxJob(IDocument document) {
        super("Reading the text");
        this.document = document;
        setSystem(true);
        setPriority(INTERACTIVE);
        document.addDocumentListener(this);
    }

    /**
     * Passes on each parse that still fits the text, on the UI thread.
     *
     * @return ends the subscription
     */
    static Runnable subscribe(IDocument document, Consumer<Syntax> subscriber) {
        if (document == null) {
            return () -> { };
        }
        SyntaxJob job = JOBS.computeIfAbsent(document, SyntaxJob::new);
        job.subscribers.add(subscriber);
        job.cancel();
        job.schedule();
        return () -> job.unsubscribe(subscriber);
    }

    private void unsubscribe(Consumer<Syntax> subscriber) {
        if (subscribers.remove(subscriber) && subscribers.isEmpty()) {
            document.removeDocumentListener(this);
            JOBS.remove(document);
            cancel();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        changes++;
        schedule(PAUSE_MILLIS);
    }

    @Override
    public boolean belongsTo(Object family) {
        return LoomUi.ID.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long seen = changes;
        Syntax syntax = Syntax.of(document.get());
        LoomUi.later(() -> {
            if (seen == changes) {
                subscribers.forEach(subscriber -> subscriber.accept(syntax));
            }
        });
        return Status.OK_STATUS;
    }
}
