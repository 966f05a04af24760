package org.loom.ui.sirius.internal;

import java.util.List;
import java.util.Optional;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** One question, with a list of suggestions that the author can also type over. */
final class Question extends Dialog {
    private static final int COLUMNS = 64;

    private final String title;
    private final String question;
    private final List<String> suggestions;
    private String answer;

    Question(Shell parent, String title, String question, List<String> suggestions) {
        super(parent);
        this.title = title;
        this.question = question;
        this.suggestions = suggestions;
        answer = suggestions.isEmpty() ? "" : suggestions.get(0);
    }

    Optional<String> answer() {
        return open() == OK ? Optional.of(answer.strip()) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory wide = GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(COLUMNS), SWT.DEFAULT);
        Label label = new Label(area, SWT.WRAP);
        label.setText(question.replace("&", "&&"));
        wide.applyTo(label);
        Combo field = new Combo(area, SWT.DROP_DOWN);
        field.setItems(suggestions.toArray(String[]::new));
        field.setText(answer);
        field.setSelection(new Point(0, answer.length()));
        field.addModifyListener(event -> answer = field.getText());
        wide.applyTo(field);
        return area;
    }
}
