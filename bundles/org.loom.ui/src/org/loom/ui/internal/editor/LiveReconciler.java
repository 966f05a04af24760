package org.loom.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.build.LiveChecker;
import org.loom.ui.internal.workspace.Locations;

/** Has the world checked whenever an editor's text changes. */
public final class LiveReconciler implements IReconciler, ITextInputListener, IDocumentListener {
    private ITextViewer viewer;
    private IDocument document;
    private Optional<Path> file = Optional.empty();

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.addTextInputListener(this);
        watch(viewer.getDocument());
        LoomUi.later(ActiveEditors.INSTANCE::watch);
    }

    @Override
    public void uninstall() {
        if (viewer != null) {
            viewer.removeTextInputListener(this);
            watch(null);
        }
    }

    private void watch(IDocument next) {
        if (document != null) {
            document.removeDocumentListener(this);
            // The editor may have closed without saving.
            file.ifPresent(LiveChecker.INSTANCE::changed);
        }
        document = next;
        file = Locations.of(next);
        if (next != null) {
            next.addDocumentListener(this);
        }
    }

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        watch(after);
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        file.ifPresent(LiveChecker.INSTANCE::changed);
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
        // Only the new document matters.
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // Only the new text matters.
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
