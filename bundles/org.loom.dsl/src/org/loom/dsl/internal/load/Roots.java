package org.loom.dsl.internal.load;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.internal.syntax.Quoting;
import org.loom.facts.BadInputException;
import org.loom.facts.io.TextFiles;

/** Finds the root file of a chapter, which does not name it. */
public final class Roots {

    private static final int FOLDERS_UP = 4;

    private Roots() {
    }

    public static Path of(Path file, LoomFiles.Texts texts) {
        Set<Path> seen = new HashSet<>();
        Path root = file;
        while (seen.add(IncludePaths.identity(root))) {
            Optional<Path> includer = includer(root, texts);
            if (includer.isEmpty()) {
                return root;
            }
            root = includer.get();
        }
        // In a cycle any file will do. The same one for all of them shows the same errors in all.
        return seen.stream().sorted().findFirst().orElse(file);
    }

    /** The paths after {@code include}, as they are written, even in a text with errors. */
    public static List<String> includes(String text) {
        List<Lexeme> tokens = text.contains("include") ? Lexeme.visible(text) : List.of();
        // "entity include" with a label is no include: a name stands on the line of its keyword, one space after it.
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i - 1).is("include") && tokens.get(i).kind() == Lexeme.Kind.STRING)
                .filter(i -> tokens.get(i - 1).startsLine() || tokens.get(i - 2).kind() != Lexeme.Kind.KEYWORD)
                .mapToObj(i -> Quoting.value(tokens.get(i).text())).toList();
    }

    private static Optional<Path> includer(Path file, LoomFiles.Texts texts) {
        Path identity = IncludePaths.identity(file);
        return Stream.iterate(file.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                .limit(FOLDERS_UP + 1).flatMap(folder -> IncludePaths.loomFilesIn(folder).stream())
                .filter(other -> !identity.equals(IncludePaths.identity(other)))
                .filter(other -> includes(text(other, texts)).stream()
                        .flatMap(written -> IncludePaths.resolve(other.toString(), written).stream())
                        .anyMatch(included -> identity.equals(IncludePaths.identity(included))))
                .findFirst();
    }

    private static String text(Path file, LoomFiles.Texts texts) {
        try {
            return texts.unsaved(file).orElseGet(() -> TextFiles.read(file).text());
        } catch (BadInputException e) {
            // A neighbour that cannot be read includes nothing, and is no fault of this file.
            return "";
        }
    }
}
