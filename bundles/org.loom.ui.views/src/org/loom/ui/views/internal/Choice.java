package org.loom.ui.views.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. */
public final class Choice<T> {
    private final Combo combo;
    private final Function<T, String> label;
    private List<T> values = List.of();

    /**
     * @param chosen runs when the author chooses, and not when the program does
     */
    public Choice(Composite parent, String tip, Function<T, String> label, Runnable chosen) {
        this.label = label;
        combo = Widgets.wide(new Combo(parent, SWT.READ_ONLY));
        combo.setToolTipText(tip);
        combo.addListener(SWT.Selection, event -> chosen.run());
    }

    public Combo control() {
        return combo;
    }

    /** Keeps to the value of the same label if there is one, and else takes the first. */
    public void offer(List<T> next) {
        List<String> labels = next.stream().map(label).toList();
        if (!labels.equals(List.of(combo.getItems()))) {
            String before = combo.getText();
            combo.setItems(labels.toArray(String[]::new));
            combo.select(Math.max(0, labels.indexOf(before)));
        }
        values = next;
        combo.setEnabled(!next.isEmpty());
    }

    public void select(T value) {
        combo.select(Math.max(0, values.indexOf(value)));
    }

    public Optional<T> value() {
        return Optional.of(combo.getSelectionIndex()).filter(index -> index >= 0).map(values::get);
    }
}
