package org.loom.ui.internal.assist;

import java.nio.file.Path;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.world.WorldEditors;

/** A command of the active {@code .loom} editor. If the language refuses it, the author is told why. */
abstract class EditorHandler extends AbstractHandler {
    private final String title;

    EditorHandler(String title) {
        this.title = title;
    }

    abstract void run(ITextEditor editor, Path file, ITextSelection selection);

    @Override
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            try {
                WorldEditors.fileOf(editor).ifPresent(file -> run(editor, file, selection));
            } catch (BadInputException e) {
                LoomUi.refuse(title, e);
            }
        }
        return null;
    }
}
