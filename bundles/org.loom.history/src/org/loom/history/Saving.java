package org.loom.history;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.history.internal.store.Tree;
import org.loom.model.Branch;

/** Saves the files on disk, within a transaction. */
record Saving(Tree tree, WorkingCopy.State state) {
    static final Notes AUTOMATIC = Notes.of("autosave", "");

    Saved save(Notes notes, @Nullable Branch wanted, List<StoredFile> bystanders) {
        Optional<Contents> active = tree.active().map(tree::contents);
        Branch inherited = active.map(contents -> contents.version().worldId()).orElse(Branch.FACTUAL);
        if (active.isPresent() && active.get().holds(state.files()) && !notes.addTo(active.get().notes())
                && (wanted == null || wanted == inherited) && bystanders.isEmpty()) {
            return Saved.of(active.get().version(), false);
        }
        Branch branch = wanted != null ? wanted : state.branch() == Branch.SHADOW ? Branch.SHADOW : inherited;
        Version version = tree.add(tree.active().orElse(null), branch, notes, state.files(), bystanders);
        tree.activate(version.version());
        return Saved.of(version, true);
    }
}
