package org.loom.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.loom.ui.internal.LoomUi;

/** The declarations of a file, in its order. The selected row and the caret follow each other. */
final class OutlinePage extends ContentOutlinePage {
    /** A long work shows this many rows, and one that asks for more. */
    private static final int ROWS_AT_A_TIME = 1000;

    private final ITextEditor editor;
    private final List<OutlineRow> rows = new ArrayList<>();
    private final ISelectionChangedListener caretListener = event -> followCaret();
    private final IPropertyListener inputListener = (source, property) -> followInput(property);
    private IPostSelectionProvider caret;
    private Runnable unsubscribe = () -> { };
    private boolean updating;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        OutlineContent content = new OutlineContent();
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setDisplayIncrementally(ROWS_AT_A_TIME);
        tree.setContentProvider(content);
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(content));
        tree.setInput(rows);
        caret = (IPostSelectionProvider) editor.getSelectionProvider();
        caret.addPostSelectionChangedListener(caretListener);
        editor.addPropertyListener(inputListener);
        followInput(IEditorPart.PROP_INPUT);
    }

    private void followInput(int property) {
        if (property == IEditorPart.PROP_INPUT) {
            unsubscribe.run();
            unsubscribe = SyntaxJob.subscribe(LoomUi.document(editor), this::show);
        }
    }

    private void show(Syntax syntax) {
        rows.clear();
        rows.addAll(OutlineRow.of("", syntax.outline()));
        quietly(getTreeViewer()::refresh);
    }

    private void followCaret() {
        if (caret.getSelection() instanceof ITextSelection selection && !getControl().isFocusControl()) {
            int at = selection.getOffset();
            rows.stream().limit(ROWS_AT_A_TIME)
                    .filter(row -> row.item().span().offset() <= at && at <= row.item().span().end()).findFirst()
                    .ifPresent(row -> quietly(() -> getTreeViewer().setSelection(new StructuredSelection(row), true)));
        }
    }

    private void quietly(Runnable change) {
        updating = true;
        try {
            change.run();
        } finally {
            updating = false;
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        if (!updating && event.getStructuredSelection().getFirstElement() instanceof OutlineRow row) {
            super.selectionChanged(event);
            editor.selectAndReveal(row.item().nameSpan().offset(), row.item().nameSpan().length());
        }
    }

    @Override
    public void dispose() {
        unsubscribe.run();
        editor.removePropertyListener(inputListener);
        if (caret != null) {
            caret.removePostSelectionChangedListener(caretListener);
        }
        super.dispose();
    }
}
