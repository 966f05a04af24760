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
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.build.LiveChecker;
import org.loom.ui.internal.build.WorldTracker;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.world.WorldEditors;

/** Has the world checked whenever an editor's text changes, and makes the world of the active editor current. */
public final class LiveReconciler implements IReconciler, ITextInputListener, IDocumentListener {
    private static final IPartListener2 ACTIVE_EDITOR = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow(part.getPage());
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow(part.getPage());
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            follow(part.getPage());
        }
    };

    private ITextViewer viewer;
    private IDocument document;
    private Optional<Path> file = Optional.empty();

    private static void follow(IWorkbenchPage page) {
        if (page != null) {
            WorldEditors.fileOf(page.getActiveEditor()).ifPresent(WorldTracker.INSTANCE::follow);
        }
    }

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.addTextInputListener(this);
        watch(viewer.getDocument());
        LoomUi.later(() -> {
            for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
                window.getPartService().addPartListener(ACTIVE_EDITOR);
                follow(window.getActivePage());
            }
        });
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
