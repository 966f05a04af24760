package org.loom.ui.diagram.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The whole window for drawing: the editors, and the Properties view beside them. */
public final class DrawingPerspective implements IPerspectiveFactory {
    private static final String ID = "org.loom.ui.diagram.perspective";
    private static final String USUAL = "org.loom.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout left = layout.createFolder(ID + ".left", IPageLayout.LEFT, 0.21f, layout.getEditorArea());
        left.addView(IPageLayout.ID_PROP_SHEET);
        layout.createPlaceholderFolder(ID + ".right", IPageLayout.RIGHT, 0.65f, layout.getEditorArea())
                .addPlaceholder("org.loom.*");
    }

    static boolean isShown(IWorkbenchPage page) {
        return page.getPerspective() != null && ID.equals(page.getPerspective().getId());
    }

    /** Changes to this perspective, or back to the usual one. */
    static void show(IWorkbenchPage page, boolean shown) {
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry()
                .findPerspectiveWithId(shown ? ID : USUAL));
    }

    /** The way back is a button of the diagram, so the perspective goes with the last diagram. */
    static void leaveIfUnused(IWorkbenchPage page) {
        if (!PlatformUI.getWorkbench().isClosing() && isShown(page)
                && page.findEditors(null, DiagramEditor.ID, IWorkbenchPage.MATCH_ID).length == 0) {
            show(page, false);
        }
    }
}
