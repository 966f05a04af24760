package org.loom.ui.diagram.internal;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.runtime.IPath;
import org.loom.ui.diagram.internal.session.Session;
import org.loom.ui.internal.LoomUi;

/** Hears what happens to the files of a session behind its back. */
record BufferWatch(Session session, Runnable dirtyChanged, Runnable rootGone) implements IFileBufferListener {
    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        LoomUi.later(dirtyChanged);
    }

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {
        LoomUi.later(() -> {
            if (session.documents().buffers().stream().limit(1).anyMatch(root -> root == buffer && !root.isDirty())) {
                rootGone.run();
            } else {
                session.refresh(0);
            }
        });
    }

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {
        underlyingFileDeleted(buffer);
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        // The session takes the buffers that it needs.
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        // None is disposed of while the session holds it.
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {
        // The document tells of its changes.
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        // The document tells of its changes.
    }

    @Override
    public void stateChanging(IFileBuffer buffer) {
        // Only the outcome matters.
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {
        // Whether a file may be written is asked at each edit.
    }

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {
        // Whoever began the change reports that.
    }
}
