package org.loom.facts.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;

/**
 * Keeps a piece of work inside one folder. Includes, links and stored versions can all name files, so the test is made
 * where a file is read or written, and not where a caller names one. Outside {@link #around} every path is allowed.
 */
public final class Fence {
    private static final int MAX_LINKS = 40;
    private static final ThreadLocal<@Nullable Path> FOLDER = new ThreadLocal<>();

    private Fence() {
    }

    /** Does the work on this thread, which meanwhile can touch no file outside the folder. */
    public static <T> T around(Path folder, Supplier<T> work) {
        check(folder);
        Path outer = FOLDER.get();
        FOLDER.set(behindLinks(folder).orElseThrow(() -> new BadInputException("Cannot find " + folder + ".")));
        try {
            return work.get();
        } finally {
            FOLDER.set(outer);
        }
    }

    /** Whether the path, which need not exist, stays inside when all its links are followed. */
    public static boolean allows(Path path) {
        Path folder = FOLDER.get();
        return folder == null || behindLinks(path).filter(place -> place.startsWith(folder)).isPresent();
    }

    /** @throws BadInputException unless the path is allowed. It does not tell whether there is such a file */
    public static void check(Path path) {
        if (!allows(path)) {
            throw new BadInputException(refusal(String.valueOf(path.getFileName())));
        }
    }

    /** Why a path cannot be used. */
    public static String refusal(String written) {
        return Names.string(written) + " leads outside the folder that is being served, so it is not used.";
    }

    /** Unlike {@link Path#toRealPath}, this follows a link to a file that is not there yet. Empty for a circle. */
    private static Optional<Path> behindLinks(Path path) {
        Path whole = path.toAbsolutePath();
        Deque<Path> names = new ArrayDeque<>();
        whole.forEach(names::add);
        Path place = whole.getRoot();
        int links = 0;
        try {
            while (!names.isEmpty()) {
                Path next = place.resolve(names.removeFirst()).normalize();
                if (!Files.isSymbolicLink(next)) {
                    // The real path also sees through the junctions of Windows.
                    place = Files.exists(next) ? next.toRealPath() : next;
                } else if (++links > MAX_LINKS) {
                    return Optional.empty();
                } else {
                    Path target = Files.readSymbolicLink(next);
                    for (int i = target.getNameCount() - 1; i >= 0; i--) {
                        names.addFirst(target.getName(i));
                    }
                    place = target.getRoot() == null ? place : place.resolve(target.getRoot());
                }
            }
            return Optional.of(place);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
