package org.loom.api.projects;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.loom.api.operations.Format;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.ide.LoomText;
import org.loom.facts.BadInputException;
import org.loom.facts.io.Fence;
import org.loom.facts.io.TextFiles;

/** Finds the root files under a folder, without parsing more than it must. */
final class Scan {
    private static final int DEPTH = 6;
    private static final Pattern ENTITIES = Pattern.compile("\"entities\"\\s*:\\s*\\{");
    private static final Pattern EVENTS = Pattern.compile("\"events\"\\s*:\\s*\\[");

    private Scan() {
    }

    static List<Path> roots(Path folder) {
        List<Path> files = files(folder);
        Map<Path, List<Path>> includes = new HashMap<>();
        files.forEach(file -> includes.put(file, includesOf(file)));
        Set<Path> included = includes.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        // Files that include each other would hide one another, and then nobody could mend them.
        return files.stream().filter(file -> isLoom(file) ? !included.contains(file)
                || LoomFiles.rootOf(file, LoomFiles.Texts.NONE).equals(file) && !includes.get(file).isEmpty()
                : looksLikeAWorld(text(file))).toList();
    }

    /** The {@code .loom} and JSON files, in order. Hidden folders and links to folders are not entered. */
    private static List<Path> files(Path folder) {
        List<Path> found = new ArrayList<>();
        try {
            Files.walkFileTree(folder, Set.of(), DEPTH, new Visitor(folder, found));
        } catch (IOException e) {
            throw new BadInputException("Cannot list the folder that is being served.", e);
        }
        return found.stream().sorted().toList();
    }

    private static List<Path> includesOf(Path file) {
        String text = isLoom(file) ? text(file) : "";
        List<Path> paths = new ArrayList<>();
        for (String written : text.contains("include") ? LoomText.of(file.toString(), text).includes()
                : List.<String>of()) {
            try {
                paths.add(file.resolveSibling(written.replace('\\', '/')).normalize());
            } catch (InvalidPathException namesNoFile) {
                continue;
            }
        }
        return paths;
    }

    private static boolean isLoom(Path file) {
        return Format.of(file.toString()) == Format.LOOM;
    }

    static boolean looksLikeAWorld(String json) {
        return ENTITIES.matcher(json).find() && EVENTS.matcher(json).find();
    }

    /** Empty for a file that cannot be read, whose fault is reported when it is opened. */
    static String text(Path file) {
        try {
            return TextFiles.read(file).text();
        } catch (BadInputException unreadable) {
            return "";
        }
    }

    @NonNullByDefault({})
    private static final class Visitor extends SimpleFileVisitor<Path> {
        private final Path top;
        private final List<Path> found;

        Visitor(Path top, List<Path> found) {
            this.top = top;
            this.found = found;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            return folder.equals(top) || !name.startsWith(".") && !"node_modules".equals(name)
                    ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.(loom|json)") && Fence.allows(file)
                    && Files.isRegularFile(file)) {
                found.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
        }
    }
}
