package org.loom.ui.internal.shell;

import java.util.stream.Stream;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.loom.ui.internal.assist.ReferencesView;

/**
 * The text in the middle, what is in the world on the left, questions on the right, and pictures below. The views of
 * the story come from another bundle, and are left out if that is not installed.
 */
public final class LoomPerspective implements IPerspectiveFactory {
    public static final String ID = "org.loom.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout left = layout.createFolder("org.loom.ui.left", IPageLayout.LEFT, 0.215f, editors);
        addStoryViews(left, "explorer");
        left.addView(WorldsView.ID);
        left.addView(IPageLayout.ID_OUTLINE);
        IFolderLayout bottom = layout.createFolder("org.loom.ui.bottom", IPageLayout.BOTTOM, 0.62f, editors);
        addStoryViews(layout.createFolder("org.loom.ui.right", IPageLayout.RIGHT, 0.61f, editors), "reasoning",
                "versions");
        addStoryViews(layout.createFolder("org.loom.ui.lowerRight", IPageLayout.RIGHT, 0.61f, "org.loom.ui.bottom"),
                "affect", "evolution");
        addStoryViews(bottom, "timeline", "knowledge", "flow");
        bottom.addView(ProblemsView.ID);
        bottom.addPlaceholder(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addPlaceholder(ReferencesView.ID);
        layout.addShowViewShortcut(WorldsView.ID);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(ProblemsView.ID);
        layout.addNewWizardShortcut(NewWorldWizard.ID);
        layout.addShowInPart(WorldsView.ID);
    }

    private static void addStoryViews(IFolderLayout folder, String... names) {
        Stream.of(names).map(name -> "org.loom.ui.views." + name)
                .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null).forEach(folder::addView);
    }
}
