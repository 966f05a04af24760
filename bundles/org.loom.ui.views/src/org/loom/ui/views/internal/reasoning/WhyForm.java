package org.loom.ui.views.internal.reasoning;

import java.util.function.Consumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.loom.api.views.Question;
import org.loom.api.views.WhyQuestion;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.ui.views.internal.NodePicker;
import org.loom.ui.views.internal.Widgets;

/** The picker of a why. */
final class WhyForm {
    private final Consumer<Question> ask;
    private final NodePicker event;
    private final Button now;

    WhyForm(Composite parent, Consumer<Question> ask) {
        this.ask = ask;
        Composite row = Widgets.row(parent, 2);
        event = new NodePicker(row, "An event", EventFact.class::isInstance, this::send);
        now = Widgets.button(row, SWT.PUSH, "  Ask  ", "Ask why it happens, or why it does not", this::send);
        Widgets.wide(new Label(Widgets.row(parent, 1), SWT.WRAP))
                .setText("Finds the events that made it happen, or that kept a possible one from happening.");
    }

    void offer(NodeFact node) {
        event.offer(node);
        now.setEnabled(event.node().isPresent());
    }

    void clear() {
        event.clear();
        now.setEnabled(false);
    }

    private void send() {
        event.node().ifPresent(node -> {
            now.setEnabled(true);
            ask.accept(new WhyQuestion(node.id()));
        });
    }
}
