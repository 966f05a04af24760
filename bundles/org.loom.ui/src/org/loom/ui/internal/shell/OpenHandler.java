package org.loom.ui.internal.shell;

import java.nio.file.Path;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a file or, with the parameter {@code folder}, for a folder, and opens it. */
public final class OpenHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        String chosen = event.getCommand().getId().endsWith("Folder") ? askForFolder(shell) : askForFile(shell);
        if (chosen != null) {
            Opener.open(Path.of(chosen));
        }
        return null;
    }

    private static String askForFolder(Shell shell) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Open Folder");
        return dialog.open();
    }

    private static String askForFile(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Open World");
        dialog.setFilterExtensions("*.loom;*.json");
        dialog.setFilterNames("Worlds (.loom, .json)");
        return dialog.open();
    }
}
