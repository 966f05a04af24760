package org.loom.ui.internal.assist;

import java.nio.file.Path;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.facts.BadInputException;
import org.loom.facts.Origin;

/** Renames what the caret is on, in every file of the world. */
public final class RenameHandler extends EditorHandler {

    public RenameHandler() {
        super("Rename");
    }

    @Override
    void run(ITextEditor editor, Path file, ITextSelection selection) {
        int offset = selection.getOffset();
        Origin place = Services.of(file, services -> services.nameAt(offset)).orElseThrow(
                () -> new BadInputException("First put the caret on the name of a character, place, thing or event."));
        String name = place.source().text().substring(place.offset(), place.offset() + place.length())
                .replaceAll("^`|`$", "");
        InputDialog dialog = new InputDialog(editor.getSite().getShell(), "Rename",
                "A new name for " + LegacyActionTools.escapeMnemonics(name) + ", in every file of the world:", name,
                typed -> objection(file, offset, typed.strip()));
        if (dialog.open() == Window.OK) {
            TextEdits.apply(Services.of(file, services -> services.rename(offset, dialog.getValue().strip())));
        }
    }

    /** Null if there is none, as the dialog wants it. */
    private static String objection(Path file, int offset, String name) {
        try {
            Services.of(file, services -> services.rename(offset, name));
            return null;
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }
}
