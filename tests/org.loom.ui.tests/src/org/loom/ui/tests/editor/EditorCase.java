package org.loom.ui.tests.editor;

import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.tests.WorkbenchCase;

/** A world of two files, and ways to work an editor as the author does. */
abstract class EditorCase extends WorkbenchCase {
    static final String CAST = """
            location Hall
            location Ferry

            /** Keeps the <b>ledger</b>. */
            entity Oda "Oda, toll clerk" {
                at Hall
                trait guilt 0.1
            }
            """;
    static final String PLOT = """
            include "cast.loom"

            // Oda gives in.
            choice Signs "Oda signs" time 10 {
                by Oda
                then Oda.guilt = 0.7
            }
            outcome Flees time 20 {
                by Oda
                then Oda at Ferry
            }
            """;

    ITextEditor openPlot() {
        write("cast.loom", CAST);
        return open(write("toll.loom", PLOT));
    }

    static ProjectionViewer viewer(ITextEditor editor) {
        return (ProjectionViewer) editor.getAdapter(ITextOperationTarget.class);
    }

    static ITextEditor activeEditor() {
        return (ITextEditor) LoomUi.page().getActiveEditor();
    }

    static String selected(ITextEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    /** Runs a command as its key would, so it must be enabled in this editor. */
    static void run(ITextEditor editor, String command) {
        LoomUi.page().activate(editor);
        try {
            editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
        settle();
    }

    /** Acts on the dialog of this title as soon as it opens. */
    static void answer(String title, Consumer<Shell> action) {
        Display display = Display.getCurrent();
        display.addFilter(SWT.Show, new Listener() {
            @Override
            public void handleEvent(Event event) {
                if (event.widget instanceof Shell shell && shell.getText().equals(title)) {
                    display.removeFilter(SWT.Show, this);
                    display.asyncExec(() -> action.accept(shell));
                }
            }
        });
    }

    static <T extends Control> Stream<T> controls(Control parent, Class<T> type) {
        Stream<T> inner = parent instanceof Composite composite
                ? Stream.of(composite.getChildren()).flatMap(child -> controls(child, type)) : Stream.empty();
        return type.isInstance(parent) ? Stream.concat(Stream.of(type.cast(parent)), inner) : inner;
    }

    static void pressDefault(Shell dialog) {
        dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    }
}
