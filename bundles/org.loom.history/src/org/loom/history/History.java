package org.loom.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.history.internal.store.Jsonl;
import org.loom.history.internal.store.Store;
import org.loom.history.internal.store.Tree;
import org.loom.model.Branch;

/**
 * The version tree of one world, in an SQLite file beside it.
 *
 * <p>Each change is a transaction, so any number of threads and processes may use one tree at once, and what a call
 * has returned survives a crash. Every failure is a {@link BadInputException}.
 */
public final class History {
    private final WorkingCopy copy;
    private final Store store;

    public History(WorkingCopy copy) {
        this.copy = copy;
        store = new Store(copy.root().resolveSibling(copy.root().getFileName() + ".history"));
    }

    /** The SQLite file. It is made by the first save. */
    public Path file() {
        return store.file();
    }

    public VersionTree tree() {
        List<StoredFile> files = copy.read().files();
        return store.read(tree -> {
            Optional<Contents> active = tree.active().map(tree::contents);
            return new VersionTree(tree.versions(), tree.active().orElse(null),
                    active.isEmpty() || !active.get().holds(files));
        });
    }

    public Contents contents(int version) {
        return store.read(tree -> tree.contents(version));
    }

    /**
     * Saves the files on disk as a child of the active version, and makes that active. If neither they nor the notes
     * bring anything new, the active version stands for them.
     *
     * @param branch null for shadow if the active version or the text is, and else factual
     */
    public Saved save(Notes notes, @Nullable Branch branch) {
        return withFiles(saving -> saving.save(notes, branch, List.of()));
    }

    /**
     * Adds a one-file version as a child of the files on disk, which are saved first and stay as they are, and active.
     * A child with the same text and notes is not added twice.
     */
    public Saved add(StoredFile root, Branch branch, Notes notes) {
        return withFiles(saving -> {
            Tree tree = saving.tree();
            Saved base = saving.save(Saving.AUTOMATIC, null, List.of());
            Optional<Version> twin = tree.children(base.version()).stream()
                    .filter(child -> child.worldId() == branch && Objects.equals(child.query(), notes.query()))
                    .filter(child -> isTwin(tree.contents(child.version()), root, notes)).findFirst();
            return Saved.of(twin.orElseGet(() -> tree.add(base.version(), branch, notes, List.of(root), List.of())),
                    twin.isEmpty()).after(base.created() ? base.version() : null);
        });
    }

    /** Puts a version's files on disk and makes it active. Unsaved work is saved as a version first. */
    public Saved checkout(int version) {
        return new Checkout(store, copy).to(version, tree -> Saved.of(tree.version(version), false));
    }

    /** Copies a version onto the latest factual one, as factual, and checks the copy out. The original stays. */
    public Saved promote(int version) {
        return promote(version, null);
    }

    /** @param ownLabel for the copy; null for one that names the original */
    public Saved promote(int version, @Nullable String ownLabel) {
        Contents original = contents(version);
        List<StoredFile> files = new ArrayList<>(original.files());
        files.set(0, copy.asFactual(original.root()));
        Notes old = original.notes();
        String label = ownLabel != null ? ownLabel
                : "From version " + version + (old.label().isEmpty() ? "" : ": " + old.label());
        Notes notes = new Notes("promote", label, old.query(), old.brief(), old.prose(), old.audit());
        return new Checkout(store, copy).to(version, tree -> {
            Contents head = tree.contents(tree.factualHead().orElse(version));
            boolean there = head.version().worldId() == Branch.FACTUAL && head.holds(files)
                    && !notes.addTo(head.notes());
            return Saved.of(there ? head.version()
                    : tree.add(head.version().version(), Branch.FACTUAL, notes, files, List.of()), !there);
        });
    }

    /** Gives a version another ancestor. The root stays the root, and no version becomes its own descendant. */
    public Version reparent(int version, int ancestor) {
        contents(version);
        return store.write(tree -> tree.reparent(version, ancestor));
    }

    /** Removes a version other than the root. Its children and the active pointer move up. No file is touched. */
    public Version delete(int version) {
        contents(version);
        return store.write(tree -> tree.delete(version));
    }

    /** Everything, as one JSON object a line. */
    public String export() {
        return store.read(Jsonl::write);
    }

    /** Reads an export into a history that has no version yet, and gives the number of versions. */
    public int importFrom(Source jsonl) {
        Jsonl.Dump dump = Jsonl.read(jsonl);
        return store.write(tree -> {
            if (!tree.versions().isEmpty()) {
                throw new BadInputException(copy.root() + " already has a history, and an import would replace it. "
                        + "Import under another name, or move " + file() + " away first.");
            }
            tree.restore(dump.versions(), dump.active());
            return dump.versions().size();
        });
    }

    private static boolean isTwin(Contents other, StoredFile root, Notes notes) {
        return other.holds(List.of(root)) && !notes.addTo(other.notes());
    }

    /** The files are read under the lock, so that another process's checkout is seen whole or not at all. */
    private Saved withFiles(Function<Saving, Saved> work) {
        requireWorld(Files.isRegularFile(copy.root()));
        return store.write(tree -> {
            WorkingCopy.State state = copy.read();
            requireWorld(!state.files().isEmpty());
            return work.apply(new Saving(tree, state));
        });
    }

    private void requireWorld(boolean there) {
        if (!there) {
            throw new BadInputException("There is no file " + copy.root() + ".");
        }
    }
}
