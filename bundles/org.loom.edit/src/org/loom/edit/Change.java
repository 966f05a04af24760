package org.loom.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.dsl.ide.TextEdit;
import org.loom.edit.internal.Patch;
import org.loom.facts.check.Reading;

/**
 * What an edit does to the text. Nothing has been written yet.
 *
 * @param label a few words for an undo menu
 * @param edits in the order of their offsets, file by file
 * @param subject what was created or changed, under its new name; null after a delete
 * @param formerName the name that the subject had, if it is a node that has been renamed
 * @param result the world as it then reads
 */
public record Change(String label, List<TextEdit> edits, @Nullable Target subject, @Nullable String formerName,
        Reading result) {
    public Change {
        edits = List.copyOf(edits);
    }

    /** The new text of each file that changes, by its absolute and normal path. */
    public Map<Path, String> texts() {
        return Patch.texts(edits);
    }
}
