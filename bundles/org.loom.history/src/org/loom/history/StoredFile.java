package org.loom.history;

import java.util.Arrays;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.io.TextFiles;

/** One file of a world, to the byte. */
public final class StoredFile {
    private final String path;
    private final byte[] bytes;

    /** The path is relative to the folder of the root file, with forward slashes. */
    public StoredFile(String path, byte[] bytes) {
        this.path = path;
        this.bytes = bytes.clone();
    }

    public String path() {
        return path;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /**
     * The content, decoded as a file on disk would be.
     *
     * @throws BadInputException if it is no text
     */
    public String text() {
        return TextFiles.decode(path, bytes).text();
    }

    public boolean hasBytesOf(StoredFile other) {
        return Arrays.equals(bytes, other.bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredFile file && path.equals(file.path) && hasBytesOf(file);
    }

    @Override
    public int hashCode() {
        return path.hashCode() + Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return path;
    }
}
