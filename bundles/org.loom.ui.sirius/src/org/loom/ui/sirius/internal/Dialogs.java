package org.loom.ui.sirius.internal;

import java.util.List;
import java.util.Optional;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.loom.sirius.internal.services.Author;
import org.osgi.service.component.annotations.Component;

/** Asks the author through dialogs. */
@Component(service = Author.class)
public class Dialogs implements Author {
    @Override
    public Optional<String> ask(String title, String question, List<String> suggestions) {
        return PlatformUI.getWorkbench().getDisplay()
                .syncCall(() -> new Question(shell(), title, question, suggestions).answer());
    }

    @Override
    public void refuse(String reason) {
        PlatformUI.getWorkbench().getDisplay()
                .syncExec(() -> MessageDialog.openError(shell(), "Nothing was changed", reason));
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
