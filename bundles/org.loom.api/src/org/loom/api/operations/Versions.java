package org.loom.api.operations;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.causal.Shadow;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;
import org.loom.history.Comparison;
import org.loom.history.Contents;
import org.loom.history.History;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.history.StoredFile;
import org.loom.history.Version;
import org.loom.history.VersionTree;
import org.loom.model.Branch;

/**
 * The version tree of one world, which the workbench, the command line and agents share. Safe to use from several
 * threads and processes. Every failure is a {@link BadInputException}.
 */
public final class Versions {
    private final DiskCopy copy;
    private final History history;

    private Versions(Path root) {
        copy = new DiskCopy(root);
        history = new History(copy);
    }

    /** The versions of the world with this root file. The file may be gone, if its history is not. */
    public static Versions of(Path root) {
        Format.of(root.toString());
        return new Versions(root);
    }

    /** The SQLite file beside the world, which the first save makes. */
    public Path store() {
        return history.file();
    }

    public VersionTree tree() {
        if (!Files.exists(copy.root()) && !Files.exists(store())) {
            throw new BadInputException("There is no file " + copy.root() + ".");
        }
        return history.tree();
    }

    public Contents contents(int version) {
        return history.contents(version);
    }

    /** A version as a world to analyse. No file is touched. */
    public World open(int version) {
        return copy.open(contents(version).files());
    }

    /** Saves the files on disk, faulty or not. A child of a shadow version is a shadow, and so is a shadow world. */
    public Saved save(Notes notes) {
        return history.save(notes, null);
    }

    public Saved save(Notes notes, Branch branch) {
        return history.save(notes, branch);
    }

    /** Keeps a what-if of the files on disk as a shadow version. They are saved first, and stay as they are. */
    public Saved keep(Shadow branch, Notes notes) {
        return add(WorldFiles.text(branch.world().facts(), Format.of(copy.root().toString())), Branch.SHADOW, notes);
    }

    /** The same for any text of the whole world, in the root file's format. */
    public Saved add(String text, Branch branch, Notes notes) {
        return history.add(copy.rootWith(text), branch, notes);
    }

    /**
     * What differs from one version to another.
     *
     * @param to null for the files on disk
     */
    public Comparison diff(int from, @Nullable Integer to) {
        List<StoredFile> before = contents(from).files();
        List<StoredFile> after = to == null ? copy.read().files() : contents(to).files();
        if (after.isEmpty()) {
            throw new BadInputException("There is no file " + copy.root() + ".");
        }
        List<String> changed = Stream.concat(before.stream(), after.stream())
                .filter(file -> !before.contains(file) || !after.contains(file)).map(StoredFile::path).distinct()
                .toList();
        World one = copy.open(before);
        World other = copy.open(after);
        return one.isSound() && other.isSound() ? Comparison.of(changed, one.story(), other.story())
                : Comparison.ofFilesAlone(changed);
    }

    /** Puts a version's files on disk and makes it active. Unsaved work is saved as a version first. */
    public Saved checkout(int version) {
        return history.checkout(version);
    }

    /** Copies a version onto the latest factual one and checks the copy out. Unsaved work is saved first. */
    public Saved promote(int version) {
        return history.promote(version);
    }

    /** @param label for the copy; null for one that names the original */
    public Saved promote(int version, @Nullable String label) {
        return history.promote(version, label);
    }

    /** Refuses to move the root, or to make a cycle. */
    public Version reparent(int version, int ancestor) {
        return history.reparent(version, ancestor);
    }

    /** Gives what was deleted. Its children move up. The root cannot be deleted. */
    public Version delete(int version) {
        return history.delete(version);
    }

    /** The whole tree as JSON Lines. */
    public String export() {
        return history.export();
    }

    /** Writes {@link #export()} to a file that is neither the store nor a part of the world. */
    public void export(Path file) {
        Path place = file.toAbsolutePath().normalize();
        if (Stream.concat(Stream.of(store(), copy.root()), copy.read().files().stream()
                .map(own -> copy.root().resolveSibling(own.path())))
                .anyMatch(own -> own.toAbsolutePath().normalize().equals(place))) {
            throw new BadInputException(file + " is a file of this world. Export to another, such as versions.jsonl.");
        }
        TextFiles.write(file, export().getBytes(StandardCharsets.UTF_8));
    }

    /** Fills an empty history from an export, and gives the number of versions. No file of the world is touched. */
    public int importFrom(Path jsonl) {
        return history.importFrom(TextFiles.read(jsonl));
    }
}
