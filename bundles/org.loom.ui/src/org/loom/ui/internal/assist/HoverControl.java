package org.loom.ui.internal.assist;

import java.util.stream.Collectors;

import org.apache.commons.text.WordUtils;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Shows a hover with its first line in bold. Unlike the platform's control, it never takes text for HTML. */
final class HoverControl extends AbstractInformationControl {
    private static final int COLUMNS = 80;
    private static final int MARGIN = 6;

    private StyledText text;

    HoverControl(Shell parent) {
        super(parent, false);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        // On GTK the shell has no border, and the hover would run into the text around it.
        Composite frame = new Composite(parent, SWT.NONE);
        FillLayout layout = new FillLayout();
        layout.marginWidth = 1;
        layout.marginHeight = 1;
        frame.setLayout(layout);
        frame.addPaintListener(event -> {
            event.gc.setBackground(event.display.getSystemColor(SWT.COLOR_DARK_GRAY));
            event.gc.fillRectangle(frame.getClientArea());
        });
        text = new StyledText(frame, SWT.MULTI | SWT.READ_ONLY);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
        text.setFont(JFaceResources.getDialogFont());
    }

    @Override
    public void setInformation(String information) {
        text.setText(information.lines().map(line -> WordUtils.wrap(line, COLUMNS, "\n    ", true))
                .collect(Collectors.joining("\n")));
        text.setStyleRange(new StyleRange(0, text.getLine(0).length(), null, null, SWT.BOLD));
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }
}
