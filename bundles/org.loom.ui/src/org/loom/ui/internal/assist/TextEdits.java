package org.loom.ui.internal.assist;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEditProcessor;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.dsl.ide.TextEdit;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.world.WorldEditors;

/** Makes the language's edits in editors, so that the author sees each and can undo it. Nothing is saved. */
public final class TextEdits {
    /** With more edits than this, the editor is told to redraw only after the last. */
    private static final int MANY = 100;

    private TextEdits() {
    }

    /**
     * Makes all of the edits or none, as one step of undo in each file.
     *
     * @throws BadInputException if a file has changed since the edits were made for it, or may not be written
     */
    public static void apply(List<TextEdit> edits) {
        IEditorPart active = LoomUi.page().getActiveEditor();
        Map<IDocument, List<TextEdit>> ready = new LinkedHashMap<>();
        edits.stream().collect(Collectors.groupingBy(edit -> Locations.of(edit.place().source()), LinkedHashMap::new,
                Collectors.toList())).forEach((file, own) -> ready.put(document(file, own.get(0)), own));
        ready.forEach(TextEdits::apply);
        if (active != null && ready.size() > 1) {
            LoomUi.page().activate(active);
        }
    }

    private static IDocument document(Path file, TextEdit first) {
        ITextEditor editor = WorldEditors.open(file).filter(ITextEditor::isEditable)
                .orElseThrow(() -> new BadInputException(file + " may not be written, so nothing was changed."));
        IDocument document = LoomUi.document(editor);
        if (!document.get().equals(first.place().source().text())) {
            throw new BadInputException(file.getFileName() + " has changed meanwhile, so nothing was done.");
        }
        return document;
    }

    private static void apply(IDocument document, List<TextEdit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.place().offset(), edit.place().length(), edit.text())));
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            (edits.size() > MANY ? new RewriteSessionEditProcessor(document, all, 0)
                    : new TextEditProcessor(document, all, 0)).performEdits();
        } catch (BadLocationException e) {
            throw new IllegalStateException("An edit lies outside the text that it was made for.", e);
        } finally {
            undo.endCompoundChange();
        }
    }
}
