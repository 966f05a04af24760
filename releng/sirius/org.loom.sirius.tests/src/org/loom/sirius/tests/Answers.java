package org.loom.sirius.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Answers the dialogs of the tools as they open, and notes the words of any that has no field. */
final class Answers implements Listener {
    private final Deque<String> waiting = new ArrayDeque<>();
    private final List<String> messages = new ArrayList<>();

    void give(String... answers) {
        waiting.addAll(List.of(answers));
    }

    /** The messages since the last call. */
    List<String> messages() {
        List<String> all = List.copyOf(messages);
        messages.clear();
        return all;
    }

    @Override
    public void handleEvent(org.eclipse.swt.widgets.Event event) {
        if (event.widget instanceof Shell shell && shell.getDefaultButton() != null
                && !(shell.getData() instanceof ProgressMonitorDialog)) {
            event.display.asyncExec(() -> answer(shell));
        }
    }

    private void answer(Shell shell) {
        if (shell.isDisposed()) {
            return;
        }
        List<Combo> fields = all(shell, Combo.class).toList();
        if (fields.isEmpty()) {
            messages.add(all(shell, Label.class).map(Label::getText).collect(Collectors.joining()));
        } else if (waiting.isEmpty()) {
            shell.close();
            return;
        } else {
            fields.get(0).setText(waiting.remove());
        }
        shell.getDefaultButton().notifyListeners(SWT.Selection, null);
    }

    private static <T> Stream<T> all(Control control, Class<T> type) {
        return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast),
                control instanceof Composite parent ? Stream.of(parent.getChildren()).flatMap(one -> all(one, type))
                        : Stream.empty());
    }
}
