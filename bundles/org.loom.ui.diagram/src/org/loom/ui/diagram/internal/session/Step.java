package org.loom.ui.diagram.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IAdvancedUndoableOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.TriggeredOperations;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.loom.dsl.ide.TextEdit;
import org.loom.facts.Origin;

/**
 * One step of undo: edits in any number of documents, and a change of positions. It stands on the stack of each of
 * those documents, so a text editor undoes it as a whole too.
 */
final class Step extends AbstractOperation implements IAdvancedUndoableOperation {
    /** The edits of one document, in the order of their offsets, and its stamps before and after them. */
    private static final class Part {
        private final IDocumentExtension4 stamped;
        private final IDocument document;
        private final List<TextEdit> edits;
        private final long before;
        private long after = IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP;

        Part(IDocument document, List<TextEdit> edits) {
            this.document = document;
            this.edits = edits;
            stamped = (IDocumentExtension4) document;
            before = stamped.getModificationStamp();
        }

        boolean isAt(long stamp) {
            return stamped.getModificationStamp() == stamp && Documents.undo(document) != null;
        }

        /** The old stamp comes back too, or earlier typing could not be undone, nor the file become clean again. */
        void run(boolean forward) throws BadLocationException {
            IDocumentUndoManager undo = Documents.undo(document);
            undo.beginCompoundChange();
            try {
                for (int i = 0; i < edits.size(); i++) {
                    TextEdit edit = edits.get(forward ? edits.size() - 1 - i : i);
                    Origin old = edit.place();
                    if (forward) {
                        document.replace(old.offset(), old.length(), edit.text());
                    } else {
                        document.replace(old.offset(), edit.text().length(),
                                old.source().text().substring(old.offset(), old.offset() + old.length()));
                    }
                }
                if (after == IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP) {
                    after = stamped.getModificationStamp();
                } else {
                    stamped.replace(edits.get(0).place().offset(), 0, "", forward ? after : before);
                }
            } finally {
                undo.endCompoundChange();
            }
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final Consumer<Boolean> positions;

    /** @param positions is told true when the step is done, and false when it is undone */
    Step(String label, Map<IDocument, List<TextEdit>> edits, IDocument root, Consumer<Boolean> positions) {
        super(label);
        this.positions = positions;
        edits.forEach((document, own) -> parts.add(new Part(document, own)));
        (edits.isEmpty() ? Set.of(root) : edits.keySet()).forEach(document -> {
            Documents.undo(document).commit();
            addContext(Documents.undo(document).getUndoContext());
        });
    }

    /** The wrapper absorbs the steps that each document would record of its own. */
    void perform() {
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        try {
            history.execute(new TriggeredOperations(this, history), null, null);
        } catch (ExecutionException e) {
            throw new IllegalStateException("An edit lies outside the text that it was made for.", e);
        }
    }

    @Override
    public boolean canUndo() {
        return parts.stream().allMatch(part -> part.isAt(part.after));
    }

    @Override
    public boolean canRedo() {
        return parts.stream().allMatch(part -> part.isAt(part.before));
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) throws ExecutionException {
        return run(true);
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) throws ExecutionException {
        return run(true);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) throws ExecutionException {
        return run(false);
    }

    /** None that an editor should warn of: the files of a world are edited as one. */
    @Override
    public Object[] getAffectedObjects() {
        return new Object[0];
    }

    @Override
    public IStatus computeUndoableStatus(IProgressMonitor monitor) {
        return Status.OK_STATUS;
    }

    @Override
    public IStatus computeRedoableStatus(IProgressMonitor monitor) {
        return Status.OK_STATUS;
    }

    @Override
    public void aboutToNotify(OperationHistoryEvent event) {
        // The documents tell of their own changes.
    }

    private IStatus run(boolean forward) throws ExecutionException {
        try {
            for (Part part : parts) {
                part.run(forward);
            }
        } catch (BadLocationException e) {
            throw new ExecutionException(getLabel(), e);
        }
        positions.accept(forward);
        return Status.OK_STATUS;
    }
}
