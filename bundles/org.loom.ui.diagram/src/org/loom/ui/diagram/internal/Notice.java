package org.loom.ui.diagram.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A line of words beside the canvas. With none, it takes no room. */
final class Notice {
    private static final Color ALARM = new Color(0xFF, 0xF1, 0xC2);
    private static final Color ALARM_TEXT = new Color(0x5C, 0x3B, 0x00);

    private final Label label;

    Notice(Composite parent) {
        label = new Label(parent, SWT.WRAP);
        // The theme would paint over the colours of an alarm.
        label.setData("org.eclipse.e4.ui.css.disabled", true);
        show("", false);
    }

    Control control() {
        return label;
    }

    void show(String text, boolean alarm) {
        label.setText(LegacyActionTools.escapeMnemonics(" " + text));
        label.setBackground(alarm ? ALARM : label.getParent().getBackground());
        label.setForeground(alarm ? ALARM_TEXT : label.getParent().getForeground());
        label.setVisible(!text.isEmpty());
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).exclude(text.isEmpty()).applyTo(label);
        label.requestLayout();
    }
}
