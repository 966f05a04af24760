package org.loom.ui.app.internal;

import java.util.stream.Stream;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** A window with menus and a status line, and none of the IDE's tool bars. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(1560, screen.width - 40), Math.min(980, screen.height - 60)));
        window.setTitle("Loom Workbench");
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ActionBarAdvisor(configurer) {
            /** The menus are in plugin.xml. These actions let the active part say what their commands do. */
            @Override
            protected void makeActions(IWorkbenchWindow window) {
                Stream.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.DELETE, ActionFactory.RENAME,
                        ActionFactory.FIND, ActionFactory.REVERT, ActionFactory.REFRESH, ActionFactory.PROPERTIES,
                        ActionFactory.NEXT, ActionFactory.PREVIOUS, ActionFactory.BACKWARD_HISTORY,
                        ActionFactory.FORWARD_HISTORY).forEach(factory -> register(factory.create(window)));
            }
        };
    }
}
