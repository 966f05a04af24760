package org.loom.ui.internal.assist;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.facts.BadInputException;
import org.loom.facts.Origin;

/** Lists every place of the name that the caret is on. */
public final class ReferencesHandler extends EditorHandler {

    public ReferencesHandler() {
        super("Find References");
    }

    @Override
    void run(ITextEditor editor, Path file, ITextSelection selection) {
        List<Origin> places = Services.of(file, services -> services.references(selection.getOffset()));
        if (places.isEmpty()) {
            throw new BadInputException("First put the caret on the name of a character, place, thing or event.");
        }
        try {
            ((ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID)).show(places);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
