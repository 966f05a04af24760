package org.loom.ui.diagram.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.build.LiveChecker;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.internal.workspace.WorldsProject;

/** The documents of a world's files. They are the very ones that text editors show, with the same undo stacks. */
public final class Documents implements IDocumentListener {
    private static final int UNDO_LEVELS = 200;

    private final ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    private final Map<Path, ITextFileBuffer> buffers = new LinkedHashMap<>();
    private final ObjectUndoContext undoContext = new ObjectUndoContext(this);
    private final Runnable changed;

    Documents(Runnable changed) {
        this.changed = changed;
    }

    /** Holds the document of a file from now on. */
    IDocument hold(Path file) {
        return buffers.computeIfAbsent(file, this::connect).getDocument();
    }

    private ITextFileBuffer connect(Path file) {
        try {
            IPath path = WorldsProject.file(file).getFullPath();
            manager.connect(path, LocationKind.IFILE, null);
            ITextFileBuffer buffer = manager.getTextFileBuffer(path, LocationKind.IFILE);
            DocumentUndoManagerRegistry.connect(buffer.getDocument());
            IDocumentUndoManager undo = undo(buffer.getDocument());
            undo.connect(this);
            IOperationHistory history = OperationHistoryFactory.getOperationHistory();
            undo.setMaximalUndoLevel(Math.max(UNDO_LEVELS, history.getLimit(undo.getUndoContext())));
            undoContext.addMatch(undo.getUndoContext());
            buffer.getDocument().addDocumentListener(this);
            return buffer;
        } catch (CoreException e) {
            throw new BadInputException(file + " cannot be opened: " + e.getMessage(), e);
        }
    }

    static IDocumentUndoManager undo(IDocument document) {
        return DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    }

    /** Matches the undo stack of every document. */
    public IUndoContext undoContext() {
        return undoContext;
    }

    /** The document of a file that may be written. */
    IDocument writable(Path file) {
        IDocument document = hold(file);
        if (!buffers.get(file).getStatus().isOK() || !Files.isWritable(file)) {
            throw new BadInputException(file + " may not be written, so nothing was changed.");
        }
        return document;
    }

    /** The texts as the author sees them. */
    Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>(Buffers.now().texts());
        buffers.forEach((file, buffer) -> {
            if (buffer.getStatus().isOK() && (buffer.isDirty() || Files.exists(file))) {
                texts.put(file, buffer.getDocument().get());
            }
        });
        return texts;
    }

    public Collection<ITextFileBuffer> buffers() {
        return buffers.values();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        Locations.of(event.getDocument()).ifPresent(LiveChecker.INSTANCE::changed);
        changed.run();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // Only the new text matters.
    }

    void release() {
        buffers.forEach((file, buffer) -> {
            IDocument document = buffer.getDocument();
            document.removeDocumentListener(this);
            undo(document).disconnect(this);
            DocumentUndoManagerRegistry.disconnect(document);
            try {
                manager.disconnect(buffer.getLocation(), LocationKind.IFILE, null);
            } catch (CoreException e) {
                LoomUi.refuse("Close", e);
            }
            // What was not saved may now be gone.
            LiveChecker.INSTANCE.changed(file);
        });
        buffers.clear();
    }
}
