package org.loom.ui.app.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.loom.ui.internal.LoomUi;

/** The input of the welcome page, and the command that opens it. */
public final class Welcome extends AbstractHandler {
    private static final String EDITOR = "org.loom.ui.app.welcome";

    private record Input() implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return getName();
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public <T> T getAdapter(Class<T> type) {
            return null;
        }
    }

    static void open() {
        try {
            LoomUi.page().openEditor(new Input(), EDITOR);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        open();
        return null;
    }
}
