package org.loom.ui.internal.shell;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonNavigator;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.workspace.WorldsProject;

/** The author's folders. They are members of one project, which a writer need not know of, so it is not shown. */
public final class WorldsView extends CommonNavigator {
    public static final String ID = "org.loom.ui.worlds";

    @Override
    protected Object getInitialInput() {
        try {
            return WorldsProject.get();
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
            return WorldsProject.handle();
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        // Back, forward and up have no use in a list this short, and would take a row of their own.
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().removeAll();
        bars.getMenuManager().removeAll();
        bars.updateActionBars();
        setLinkingEnabled(true);
    }

    /** Selects a file or folder in the view, if the view is open. */
    static void show(IResource resource) {
        if (LoomUi.page().findView(ID) instanceof WorldsView view) {
            view.getCommonViewer().refresh();
            view.selectReveal(new StructuredSelection(resource));
            view.getCommonViewer().expandToLevel(resource, 1);
        }
    }
}
