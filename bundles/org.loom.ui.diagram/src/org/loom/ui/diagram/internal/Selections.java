package org.loom.ui.diagram.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.loom.ui.diagram.internal.session.Session;
import org.loom.ui.internal.LoomUi;

/** Offers the selection to the workbench, and keeps the Properties view in step with the text. */
final class Selections implements ISelectionProvider {
    /** Reading the fields of more than these would hold up the workbench. */
    private static final int MOST = 20;

    private final IEditorPart editor;
    private final Session session;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private final List<PropertySheetPage> pages = new ArrayList<>();
    private ISelection selection = StructuredSelection.EMPTY;
    private Map<Path, String> texts = Map.of();

    Selections(IEditorPart editor, Session session) {
        this.editor = editor;
        this.session = session;
        session.listen(aspect -> {
            if (aspect == Session.Aspect.SELECTION || !texts.equals(session.scene().texts())) {
                texts = session.scene().texts();
                // Later, since the view may be in the middle of committing a cell.
                LoomUi.later(this::publish);
            }
        });
    }

    private void publish() {
        selection = new StructuredSelection(session.selection().size() > MOST ? List.of()
                : session.selection().stream().map(target -> new Properties(session, target)).toList());
        listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, selection)));
        // The view hears only of the selection of the active part, and may be that part itself.
        pages.removeIf(page -> page.getControl() != null && page.getControl().isDisposed());
        pages.forEach(page -> page.selectionChanged(editor, selection));
    }

    IPropertySheetPage newPage() {
        PropertySheetPage page = new PropertySheetPage() {
            @Override
            public void createControl(Composite parent) {
                setSorter(new PropertySheetSorter() {
                    @Override
                    public void sort(IPropertySheetEntry[] entries) {
                        // They come in the order that an author would write them.
                    }
                });
                super.createControl(parent);
            }

            @Override
            public void setActionBars(IActionBars bars) {
                super.setActionBars(bars);
                UndoRedoActionGroup undo = new UndoRedoActionGroup(editor.getSite(), session.documents().undoContext(),
                        true);
                undo.fillActionBars(bars);
                getControl().addListener(SWT.Dispose, event -> undo.dispose());
            }
        };
        pages.add(page);
        return page;
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection next) {
        // Other parts select by name, through the shared focus.
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
