package org.loom.ui.internal.shell;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.loom.ui.internal.assist.ReferencesView;

/** Worlds and the outline on the left, problems below. Other bundles stack their views on these. */
public final class LoomPerspective implements IPerspectiveFactory {
    public static final String ID = "org.loom.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("org.loom.ui.left", IPageLayout.LEFT, 0.19f, editors).addView(WorldsView.ID);
        layout.createFolder("org.loom.ui.lowerLeft", IPageLayout.BOTTOM, 0.35f, "org.loom.ui.left")
                .addView(IPageLayout.ID_OUTLINE);
        IFolderLayout bottom = layout.createFolder("org.loom.ui.bottom", IPageLayout.BOTTOM, 0.62f, editors);
        bottom.addView(ProblemsView.ID);
        bottom.addPlaceholder(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addPlaceholder(ReferencesView.ID);
        layout.addShowViewShortcut(WorldsView.ID);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(ProblemsView.ID);
        layout.addNewWizardShortcut(NewWorldWizard.ID);
        layout.addShowInPart(WorldsView.ID);
    }
}
