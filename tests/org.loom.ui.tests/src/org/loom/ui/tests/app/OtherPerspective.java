package org.loom.ui.tests.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Stands for the perspectives of a user's own Eclipse. */
public final class OtherPerspective implements IPerspectiveFactory {
    public static final String ID = "org.loom.ui.tests.other";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(true);
    }
}
