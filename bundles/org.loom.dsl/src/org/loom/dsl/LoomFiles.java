package org.loom.dsl;

import java.nio.file.Path;
import java.util.Optional;

import org.loom.dsl.internal.format.Layout;
import org.loom.dsl.internal.load.Roots;
import org.loom.dsl.internal.load.WorldLoader;
import org.loom.dsl.internal.lower.Formulas;
import org.loom.dsl.internal.lower.Lowering;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.Formula;
import org.loom.facts.Internal;
import org.loom.facts.Source;
import org.loom.facts.check.Reading;
import org.loom.facts.io.TextFiles;

/** Reads {@code .loom} text. Every method is safe to call from several threads. */
@Internal
public final class LoomFiles {

    /** Supplies the text of included files that an editor holds and has not saved. */
    @FunctionalInterface
    public interface Texts {

        /** Everything comes from the disk. */
        Texts NONE = file -> Optional.empty();

        /** The text of a file, given its absolute and normal path, or empty to read it from the disk. */
        Optional<String> unsaved(Path file);
    }

    private LoomFiles() {
    }

    /**
     * Reads a root file and all that it includes.
     *
     * @throws BadInputException if the root file cannot be read
     */
    public static Reading read(Path file) {
        return read(file.toString(), TextFiles.read(file).text());
    }

    /** Reads the text of a root file. Its includes are found relative to {@code file}. */
    public static Reading read(String file, String text) {
        return read(file, text, Texts.NONE);
    }

    /** Reads the text of a root file, and prefers unsaved texts to the disk for what it includes. */
    public static Reading read(String file, String text, Texts texts) {
        return Lowering.of(new WorldLoader(texts, Parsing::treeless).load(Parsing.treeless(new Source(file, text))));
    }

    /**
     * Reads a condition, as it stands after {@code when}. Its names are not looked up.
     *
     * @throws BadInputException if it is no condition
     */
    public static Formula formula(String text) {
        return Formulas.of(Parsing.condition(text));
    }

    /**
     * The text in the standard layout. Only spaces and line breaks change.
     *
     * @throws BadInputException if it has a syntax error
     */
    public static String format(String file, String text) {
        return Layout.of(new Source(file, text)).text();
    }

    /**
     * The root of the world that a file belongs to: the file that includes it, directly or not, or else the file
     * itself. It is sought in the file's folder and in the four above.
     */
    public static Path rootOf(Path file, Texts texts) {
        return Roots.of(file, texts);
    }
}
