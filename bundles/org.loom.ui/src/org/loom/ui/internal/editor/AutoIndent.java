package org.loom.ui.internal.editor;

import java.util.List;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** Begins a new line under the last, one step further in after a brace, and steps back for the brace that closes. */
public final class AutoIndent implements IAutoEditStrategy {
    private static final String STEP = "    ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        try {
            IRegion line = document.getLineInformationOfOffset(command.offset);
            String before = document.get(line.getOffset(), command.offset - line.getOffset());
            if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
                String indent = before.substring(0, before.length() - before.stripLeading().length());
                command.text += before.stripTrailing().endsWith("{") ? indent + STEP : indent;
            } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
                command.offset -= STEP.length();
                command.length += STEP.length();
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The edit lies outside the document.", e);
        }
    }
}
