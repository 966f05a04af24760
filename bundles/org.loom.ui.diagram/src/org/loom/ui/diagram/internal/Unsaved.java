package org.loom.ui.diagram.internal;

import java.util.List;

import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.Saveable;
import org.loom.facts.BadInputException;
import org.loom.ui.diagram.internal.session.Session;
import org.loom.ui.internal.workspace.Saving;

/**
 * Something that the editor can save. The root's document equals a text editor's of the same document, so closing one
 * of the two asks nothing. All else, the other files and the positions, is a second.
 */
final class Unsaved extends Saveable {
    private final Session session;
    private final ITextFileBuffer root;
    private final boolean rest;

    Unsaved(Session session, boolean rest) {
        this.session = session;
        this.rest = rest;
        root = session.documents().buffers().iterator().next();
    }

    private List<ITextFileBuffer> dirty() {
        return session.documents().buffers().stream().filter(buffer -> buffer.isDirty() && rest != (buffer == root))
                .toList();
    }

    @Override
    public boolean isDirty() {
        return !dirty().isEmpty() || rest && session.placings().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) throws CoreException {
        for (ITextFileBuffer buffer : dirty()) {
            Saving.commit(buffer, false, null);
        }
        try {
            session.savePositions();
            session.refresh(0);
        } catch (BadInputException e) {
            throw new CoreException(Status.error(e.getMessage()));
        }
    }

    @Override
    public String getName() {
        return (rest ? "Diagram of " : "") + session.root().getFileName();
    }

    @Override
    public String getToolTipText() {
        return session.root().toString();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IDocument.class && !rest ? type.cast(root.getDocument()) : super.getAdapter(type);
    }

    @Override
    public boolean equals(Object other) {
        return this == other || !rest && other instanceof Saveable saveable
                && saveable.getAdapter(IDocument.class) == root.getDocument();
    }

    @Override
    public int hashCode() {
        return rest ? System.identityHashCode(this) : root.getDocument().hashCode();
    }
}
