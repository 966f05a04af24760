package org.loom.ui.models;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.loom.llm.Monitor;
import org.loom.ui.views.internal.ModelJob;
import org.loom.ui.views.internal.Widgets;

/** A line to type in, a button that starts or stops the work, and a line that says how it goes. */
final class CommandBar {
    private final Text input;
    private final Button button;
    private final Label status;
    private final Composite options;
    private final String verb;
    private Job running;

    CommandBar(Composite parent, String hint, String verb, Consumer<String> submit) {
        this.verb = verb;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        input = new Text(row, SWT.BORDER);
        input.setMessage(hint);
        input.setToolTipText(hint);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(input);
        button = new Button(row, SWT.PUSH);
        button.setText(verb);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(button);
        Link settings = new Link(row, SWT.NONE);
        settings.setText("<a>Settings</a>");
        settings.addListener(SWT.Selection, event -> PreferencesUtil
                .createPreferenceDialogOn(parent.getShell(), ModelsPage.ID, null, null).open());
        Composite below = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(below);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(below);
        status = Widgets.wide(new Label(below, SWT.WRAP));
        options = new Composite(below, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(options);
        GridDataFactory.swtDefaults().applyTo(options);
        input.addListener(SWT.DefaultSelection, event -> {
            if (running == null && !input.getText().isBlank()) {
                submit.accept(input.getText());
            }
        });
        button.addListener(SWT.Selection, event -> {
            if (running == null) {
                input.notifyListeners(SWT.DefaultSelection, null);
            } else {
                running.cancel();
                finish("Stopped.");
            }
        });
    }

    /** The reports of a job that was stopped are ignored, so they cannot overwrite those of the next. */
    <T> void start(String name, Function<Monitor, T> work, Function<T, String> done) {
        AtomicReference<Job> self = new AtomicReference<>();
        Consumer<Runnable> ifCurrent = news -> {
            if (running == self.get()) {
                news.run();
            }
        };
        self.set(new ModelJob<>(name, input, work, result -> ifCurrent.accept(() -> finish(done.apply(result))),
                text -> ifCurrent.accept(() -> say(text)), text -> ifCurrent.accept(() -> finish(text))));
        running = self.get();
        button.setText("Stop");
        say(name + "…");
        running.schedule();
    }

    /** Room for two more controls, beside the status. */
    Composite options() {
        return options;
    }

    void say(String text) {
        status.setText(Widgets.literal(text));
        status.requestLayout();
    }

    void focus() {
        input.setFocus();
        input.selectAll();
    }

    private void finish(String text) {
        running = null;
        button.setText(verb);
        say(text);
    }
}
