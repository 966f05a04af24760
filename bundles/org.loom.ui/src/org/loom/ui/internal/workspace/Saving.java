package org.loom.ui.internal.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;

/**
 * Saves an editor's text as the command line would: whole or not at all, and in the encoding that the file has. The
 * platform would empty the file before it writes, and turn Windows-1252 into UTF-8.
 */
public final class Saving {
    private static final char UNREADABLE = '\uFFFD';

    private Saving() {
    }

    /** @param overwrite whether to save although another program has changed the file */
    public static void commit(ITextFileBuffer buffer, boolean overwrite, IProgressMonitor monitor)
            throws CoreException {
        IFile handle = FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation(), true);
        Path file = Optional.ofNullable(buffer.getFileStore()).flatMap(store -> Locations.of(store.toURI()))
                .filter(Files::isRegularFile).orElse(null);
        // The platform knows what to ask about a conflict, and what to do with an encoding that the user has chosen.
        if (handle == null || file == null || !buffer.isDirty() || !overwrite && !buffer.isSynchronized()
                || handle.getCharset(false) != null) {
            buffer.commit(monitor, overwrite);
            return;
        }
        IDocument document = buffer.getDocument();
        handle.getWorkspace().run(progress -> {
            write(file, document.get());
            handle.refreshLocal(IResource.DEPTH_ZERO, null);
            // By this stamp the buffer sees that an undo has come back to the saved text.
            handle.revertModificationStamp(((IDocumentExtension4) document).getModificationStamp());
            buffer.revert(null);
        }, handle.getWorkspace().getRuleFactory().refreshRule(handle), IWorkspace.AVOID_UPDATE, monitor);
    }

    private static void write(Path file, String text) throws CoreException {
        try {
            if (text.indexOf(UNREADABLE) >= 0) {
                refuseIfUnreadable(file);
            }
            TextFiles.write(file, text);
        } catch (BadInputException failed) {
            throw new CoreException(Status.error(failed.getMessage()));
        }
    }

    private static void refuseIfUnreadable(Path file) {
        try {
            TextFiles.read(file);
        } catch (BadInputException unreadable) {
            throw new BadInputException("Saving would lose the letters that show as " + UNREADABLE + ". Type over "
                    + "them, or convert the file in another program. " + unreadable.getMessage(), unreadable);
        }
    }
}
