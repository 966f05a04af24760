package org.loom.dsl.internal.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.loom.facts.Names;

/** The files that includes name. */
public final class IncludePaths {

    private IncludePaths() {
    }

    public static Optional<Path> of(String file) {
        try {
            return Optional.of(Path.of(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Relative to the including file. Either slash divides folders, so that a world reads alike on every system. */
    public static Optional<Path> resolve(String including, String written) {
        return written.isBlank() ? Optional.empty() : of(written.replace('\\', '/'))
                .map(path -> of(including).map(from -> from.resolveSibling(path)).orElse(path).normalize());
    }

    /** The same for every way to reach one file, links included. */
    public static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** The {@code .loom} files in a folder, by name. None if it cannot be listed. */
    public static List<Path> loomFilesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".loom"))
                    .filter(Files::isRegularFile).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    static String suggestion(Path absent) {
        Path folder = absent.toAbsolutePath().getParent();
        Map<String, String> files = new LinkedHashMap<>();
        if (folder != null) {
            loomFilesIn(folder).forEach(file -> files.put(stem(file), Names.string(file.getFileName().toString())));
        }
        return Names.nearest(stem(absent), files.keySet()).stream().findFirst()
                .map(stem -> " Did you mean " + files.get(stem) + "?").orElse("");
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.loom$", "");
    }
}
