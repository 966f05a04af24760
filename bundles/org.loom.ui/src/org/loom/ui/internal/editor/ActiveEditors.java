package org.loom.ui.internal.editor;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.loom.ui.internal.build.WorldTracker;
import org.loom.ui.world.WorldEditors;

/** Makes the world of the active editor current, and gives each {@code .loom} editor the keys of the language. */
final class ActiveEditors implements IPartListener2 {
    static final ActiveEditors INSTANCE = new ActiveEditors();
    private static final String CONTEXT = "org.loom.ui.editing";

    private final Set<IEditorPart> equipped = Collections.newSetFromMap(new WeakHashMap<>());

    private ActiveEditors() {
    }

    /** Starts to watch the windows that are open. To do so twice does no harm. */
    void watch() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            window.getPartService().addPartListener(this);
            follow(window.getActivePage());
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow(part.getPage());
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow(part.getPage());
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        follow(part.getPage());
    }

    private void follow(IWorkbenchPage page) {
        if (page == null) {
            return;
        }
        IEditorPart editor = page.getActiveEditor();
        WorldEditors.fileOf(editor).ifPresent(file -> {
            WorldTracker.INSTANCE.follow(file);
            if (equipped.add(editor)) {
                editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
            }
        });
    }
}
