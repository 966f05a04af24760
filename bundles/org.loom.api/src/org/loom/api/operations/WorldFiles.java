package org.loom.api.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.FaultyWorldException;
import org.loom.api.World;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.printer.LoomPrinter;
import org.loom.facts.BadInputException;
import org.loom.facts.Facts;
import org.loom.facts.Source;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.io.TextFiles;
import org.loom.json.WorldJson;

/** Makes, converts and tidies the files of worlds. Each file is written whole or not at all. */
public final class WorldFiles {
    private static final Pattern COMMENT = Pattern.compile("\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|(//.*|/\\*.*)");

    /**
     * A world that was written in another format.
     *
     * @param issues the faults of form of the original, which the copy has too
     */
    public record Conversion(String file, Format format, int events, int entities, int causalEdges,
            List<CheckReport.Issue> issues) {
    }

    /**
     * A file that was formatted, or only looked at.
     *
     * @param changed the formatter's text differs from what the file had
     * @param error why it could not be formatted; then it is as it was
     */
    public record Formatting(String file, boolean changed, @Nullable String error) {
    }

    private WorldFiles() {
    }

    /** The text of a world, as one file. */
    public static String text(Facts facts, Format format) {
        return format == Format.JSON ? WorldJson.write(facts) : LoomPrinter.print(facts);
    }

    /**
     * Writes a world in the format of the file's extension, with or without faults of form.
     *
     * @param force replace even a {@code .loom} file that has comments of its own
     * @throws FaultyWorldException if only a part of the world could be read
     */
    public static Conversion convert(World world, Path out, boolean force) {
        Format format = Format.of(out.toString());
        List<Finding> faults = world.check(Set.of(Check.Stage.FORM)).stream().filter(Finding::isError).toList();
        if (!world.reading().whole()) {
            throw new FaultyWorldException(faults);
        }
        if (world.reading().sources().stream().anyMatch(source -> isSame(Path.of(source.file()), out))) {
            throw new BadInputException(out + " is a file of the world that is being converted. Name another.");
        }
        if (!force && format == Format.LOOM && hasOwnComments(out)) {
            throw new BadInputException(out + " already exists, and has comments that would be lost. Name another "
                    + "file, or replace it with --force.");
        }
        Facts facts = world.facts();
        TextFiles.write(out, text(facts, format));
        return new Conversion(out.toString(), format, facts.events().size(), facts.entities().size(),
                facts.edges().size(), CheckReport.of(faults).issues());
    }

    /**
     * Formats {@code .loom} files. If one of them cannot be read, none is touched.
     *
     * @param write false to report only
     */
    public static List<Formatting> format(List<Path> files, boolean write) {
        for (Path file : files) {
            TextFiles.read(file);
            if (Format.of(file.toString()) != Format.LOOM) {
                throw new BadInputException(file + ": only .loom files are formatted.");
            }
        }
        return files.stream().map(file -> format(file, write)).toList();
    }

    /**
     * Writes a small world to start from, named after the file.
     *
     * @throws BadInputException if the file exists
     */
    public static void create(Path file) {
        Format format = Format.of(file.toString());
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        String text = Starter.text(stem);
        TextFiles.create(file, format == Format.LOOM ? text : text(World.of("new.loom", text).facts(), format));
    }

    private static Formatting format(Path file, boolean write) {
        Source source = TextFiles.read(file);
        byte[] formatted;
        try {
            formatted = TextFiles.encodeLike(file, LoomFiles.format(source.file(), source.text()));
        } catch (BadInputException syntax) {
            return new Formatting(source.file(), false, syntax.getMessage());
        }
        boolean changed = !Arrays.equals(formatted, TextFiles.bytes(file));
        if (changed && write) {
            TextFiles.write(file, formatted);
        }
        return new Formatting(source.file(), changed, null);
    }

    /** The headings of an earlier conversion are not an author's comments. */
    private static boolean hasOwnComments(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        String text = TextFiles.read(file).text();
        return COMMENT.matcher(text).results().anyMatch(found -> found.group(1) != null)
                && !text.lines().toList().equals(
                        LoomPrinter.print(LoomFiles.read(file.toString(), text).facts()).lines().toList());
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw new BadInputException("Cannot tell whether " + other + " is " + one + ".", e);
        }
    }
}
