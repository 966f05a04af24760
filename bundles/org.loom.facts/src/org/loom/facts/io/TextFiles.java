package org.loom.facts.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

import org.loom.facts.BadInputException;
import org.loom.facts.Source;

/** Reads and writes text files. Every failure is a {@link BadInputException} that names the file and the cause. */
public final class TextFiles {
    /** The largest file that is read, in megabytes. */
    public static final int MAX_MEGABYTES = 100;

    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private TextFiles() {
    }

    /** The text of a file in UTF-8, UTF-16 or Windows-1252, with its line ends as they are and no byte-order mark. */
    public static Source read(Path file) {
        return decode(file.toString(), bytes(file));
    }

    /** The text of bytes that are the content of a file of this name. */
    public static Source decode(String file, byte[] bytes) {
        return new Source(file, Encoding.of(file, bytes).decode(file, bytes));
    }

    /**
     * The character set in which {@link #decode} reads these bytes, for a caller that must read by other means.
     *
     * @throws BadInputException if they are no text
     */
    public static Charset charset(String file, byte[] bytes) {
        return Encoding.of(file, bytes).charset();
    }

    /** The content of a file, within the limit on size. */
    public static byte[] bytes(Path file) {
        Fence.check(file);
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size to ask for, so the limit also holds while reading.
            refuseOverLimit(file, Files.size(file));
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            refuseOverLimit(file, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    /**
     * Writes a file whole or not at all. A file that exists keeps its encoding, line ends and permissions, and a link
     * stays a link. A new file is UTF-8, and so is one whose encoding cannot hold the text.
     */
    public static void write(Path file, String text) {
        write(file, encodeLike(file, text));
    }

    /** Writes exactly these bytes, whole or not at all. */
    public static void write(Path file, byte[] bytes) {
        Fence.check(file);
        try {
            AtomicWrite.replace(file, bytes);
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }

    /** Writes a new file in UTF-8, and refuses to touch one that exists. */
    public static void create(Path file, String text) {
        Fence.check(file);
        try {
            AtomicWrite.create(file, Encoding.UTF_8.encode(text));
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }

    /** The bytes that {@link #write(Path, String)} would write, for a caller that must save by other means. */
    public static byte[] encodeLike(Path file, String text) {
        if (!Files.isRegularFile(file)) {
            return Encoding.UTF_8.encode(text);
        }
        try {
            byte[] old = bytes(file);
            Encoding encoding = Encoding.of(file.toString(), old);
            return encoding.encode(LineEnds.like(encoding.decode(file.toString(), old), text));
        } catch (BadInputException noTextToImitate) {
            return Encoding.UTF_8.encode(text);
        }
    }

    private static void refuseOverLimit(Path file, long size) {
        if (size > MAX_BYTES) {
            throw new BadInputException(file + " is larger than " + MAX_MEGABYTES + " MB, the limit for one file.");
        }
    }
}
