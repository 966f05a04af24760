package org.loom.ui.views.internal.transfer;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.loom.api.views.Sheet;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.SheetText;

/** A report that stays open beside the work, until the author closes it. */
final class SheetDialog extends Dialog {
    private final String title;
    private final Sheet sheet;

    SheetDialog(String title, Sheet sheet) {
        super(LoomUi.page().getWorkbenchWindow());
        this.title = title;
        this.sheet = sheet;
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        parent.getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        SheetText text = new SheetText(area, Nodes::visit);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 320).applyTo(text.control());
        text.show(sheet);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
