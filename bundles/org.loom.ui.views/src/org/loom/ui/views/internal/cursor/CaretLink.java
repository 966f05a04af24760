package org.loom.ui.views.internal.cursor;

import java.util.Optional;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.api.views.Catalogue;
import org.loom.facts.NodeFact;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.focus.Focus;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.world.WorldEditors;

/** Selects the node that the author's caret is in, and moves the cursor there if it is an event. */
final class CaretLink implements ISelectionListener {
    private Optional<String> last = Optional.empty();

    /** Only a move into another node counts, so that coming back to the editor leaves the cursor alone. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        if (WorldEditors.fileOf(part).isPresent()) {
            Optional<String> now = nodeAtCaret(part).map(NodeFact::id);
            if (now.isPresent() && !now.equals(last)) {
                last = now;
                Nodes.visit(now.get());
            }
        }
    }

    /** Empty while the text differs from the story that the views show. */
    static Optional<NodeFact> nodeAtCaret(IWorkbenchPart part) {
        if (!(part instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection caret)) {
            return Optional.empty();
        }
        String text = LoomUi.document(editor).get();
        return SharedFocus.get().map(Focus::world).flatMap(world -> world.reading().sources().stream()
                .filter(source -> source.text().equals(text)).findFirst()
                .flatMap(source -> Catalogue.declaredAt(world.facts(), source, caret.getOffset())));
    }
}
