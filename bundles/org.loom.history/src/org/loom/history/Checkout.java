package org.loom.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.io.Fence;
import org.loom.facts.io.TextFiles;
import org.loom.history.internal.store.Store;
import org.loom.history.internal.store.Tree;

/**
 * Replaces the files on disk with those of a version.
 *
 * <p>A file is replaced only in a transaction that found nothing unsaved. So whatever it held is in a version that is
 * already committed, and a crash among the writes loses nothing.
 */
final class Checkout {
    private static final int ATTEMPTS = 20;

    private final Store store;
    private final WorkingCopy copy;
    private @Nullable Integer unsavedWork;

    Checkout(Store store, WorkingCopy copy) {
        this.store = store;
        this.copy = copy;
    }

    /**
     * @param version one that has the paths to be written
     * @param target finds or makes the version to check out
     */
    Saved to(int version, Function<Tree, Saved> target) {
        List<StoredFile> files = store.read(tree -> tree.contents(version)).files();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<Saved> done = store.write(
                    tree -> hadToSave(tree, files) ? Optional.empty() : Optional.of(write(tree, target.apply(tree))));
            if (done.isPresent()) {
                return done.get().after(unsavedWork);
            }
        }
        throw new BadInputException("Something keeps changing " + copy.root() + ", so it was left as it is.");
    }

    private boolean hadToSave(Tree tree, List<StoredFile> incoming) {
        WorkingCopy.State state = copy.read();
        List<StoredFile> bystanders = new ArrayList<>();
        for (StoredFile file : incoming.subList(1, incoming.size())) {
            if (state.files().stream().noneMatch(own -> own.path().equals(file.path()))) {
                Path place = placeOfStranger(file);
                if (Files.exists(place)) {
                    bystanders.add(new StoredFile(file.path(), TextFiles.bytes(place)));
                }
            }
        }
        bystanders.removeIf(tree::has);
        if (state.files().isEmpty() && bystanders.isEmpty()) {
            return false;
        }
        WorkingCopy.State whole = !state.files().isEmpty() ? state
                : new WorkingCopy.State(List.of(new StoredFile(incoming.get(0).path(), new byte[0])), state.branch());
        Saved saved = new Saving(tree, whole).save(Saving.AUTOMATIC, null, bystanders);
        if (saved.created()) {
            unsavedWork = saved.version();
        }
        return saved.created();
    }

    /** A history may come from anyone, and must not be able to write files that are not a story's. */
    private Path placeOfStranger(StoredFile file) {
        if (!file.path().toLowerCase(Locale.ROOT).endsWith(".loom")) {
            throw new BadInputException("This version holds " + Names.string(file.path()) + ", which is not a .loom "
                    + "file and no part of the world now. Nothing was checked out.");
        }
        return place(file);
    }

    private Path place(StoredFile file) {
        try {
            Path place = copy.root().resolveSibling(file.path());
            Fence.check(place);
            return place;
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.string(file.path()) + " cannot be a file's name on this system.", e);
        }
    }

    /** The root file goes last, so that it never includes a file that is not there yet. */
    private Saved write(Tree tree, Saved target) {
        List<StoredFile> files = tree.contents(target.version()).files();
        files.subList(1, files.size()).forEach(file -> write(place(file), file.bytes()));
        write(copy.root(), files.get(0).bytes());
        tree.activate(target.version());
        return target;
    }

    private static void write(Path file, byte[] bytes) {
        if (Files.exists(file) && Arrays.equals(TextFiles.bytes(file), bytes)) {
            return;
        }
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot make the folder of " + file + ".", e);
        }
        TextFiles.write(file, bytes);
    }
}
