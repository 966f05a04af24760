package org.loom.ui.internal.assist;

import java.nio.file.Path;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.dsl.ide.LoomText;
import org.loom.ui.internal.LoomUi;

/** Gives the file the standard layout. */
public final class FormatHandler extends EditorHandler {

    public FormatHandler() {
        super("Format");
    }

    @Override
    void run(ITextEditor editor, Path file, ITextSelection selection) {
        TextEdits.apply(LoomText.of(file.toString(), LoomUi.document(editor).get()).format());
    }
}
