package org.loom.api.operations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.loom.diagram.Positions;
import org.loom.dsl.LoomFiles;
import org.loom.edit.Change;
import org.loom.edit.Edit;
import org.loom.edit.Editing;
import org.loom.edit.Target;
import org.loom.facts.io.TextFiles;

/** Changes a world through the smallest edits of its text. */
public final class Edits {
    private Edits() {
    }

    /**
     * For an editor, which applies the changes to its own documents.
     *
     * @param unsaved texts that stand in for files, by absolute and normal path
     * @throws BadInputException if the root cannot be read, or is not a {@code .loom} file
     */
    public static Editing open(Path root, Map<Path, String> unsaved) {
        LoomFiles.Texts texts = file -> Optional.ofNullable(unsaved.get(file));
        return Editing.open(root, texts);
    }

    /**
     * Makes edits one after another, and then writes the files that differ. Renamed nodes keep their positions.
     *
     * @throws BadInputException if one is refused, and then nothing is written
     */
    public static List<Change> apply(Path root, List<Edit> edits) {
        Map<Path, String> texts = new LinkedHashMap<>();
        List<Change> changes = new ArrayList<>();
        Positions before = Positions.NONE;
        Positions after = before;
        for (Edit edit : edits) {
            Change change = open(root, texts).plan(edit);
            changes.add(change);
            texts.putAll(change.texts());
            String old = change.formerName();
            if (old != null && change.subject() instanceof Target.Named renamed) {
                before = Positions.read(root);
                after = (after == Positions.NONE ? before : after).renamed(old, renamed.name());
            }
        }
        texts.forEach(TextFiles::write);
        if (!after.equals(before)) {
            TextFiles.write(Positions.fileOf(root), after.text());
        }
        return changes;
    }
}
