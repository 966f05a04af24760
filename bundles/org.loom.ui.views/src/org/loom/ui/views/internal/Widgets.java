package org.loom.ui.views.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Makes the plain widgets that the views share. */
public final class Widgets {
    private Widgets() {
    }

    /** A row of so many controls, as wide as its parent. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).margins(6, 2).spacing(6, 4).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    /** Controls one above the other, with no gap. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** Lets a control take all the room that is left. */
    public static <C extends Control> C fill(C control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** Lets a control take the width that is left, however long its text. */
    public static <C extends Control> C wide(C control) {
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static void reveal(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.getParent().layout();
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    public static Button button(Composite parent, int style, String text, String tip, Runnable pressed) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    public static Action action(String text, Runnable chosen) {
        return new Action(text) {
            @Override
            public void run() {
                chosen.run();
            }
        };
    }

    /** An author's text for a label, a button or a tool tip, where an ampersand would mark a key. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }
}
