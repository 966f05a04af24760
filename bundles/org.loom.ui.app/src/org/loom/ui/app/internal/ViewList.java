package org.loom.ui.app.internal;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.loom.ui.internal.LoomUi;

/** The perspective's views, as a menu. */
public final class ViewList extends CompoundContributionItem {

    @Override
    protected IContributionItem[] getContributionItems() {
        return new IContributionItem[] {
            ContributionItemFactory.VIEWS_SHORTLIST.create(LoomUi.page().getWorkbenchWindow()) };
    }
}
