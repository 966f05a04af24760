package org.loom.ui.views.internal.cursor;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.internal.Nodes;

/** The questions about the node at the caret, for the editor's context menu. */
public final class CaretQuestions extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return CaretLink.nodeAtCaret(LoomUi.page().getActivePart()).stream()
                .flatMap(node -> Nodes.questions(node).stream()).map(ActionContributionItem::new)
                .toArray(IContributionItem[]::new);
    }
}
