package org.loom.ui.internal.shell;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that begins a world, suggesting the folder that is selected. */
public final class NewWorldHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        NewWorldWizard wizard = new NewWorldWizard();
        wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
        new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
        return null;
    }
}
