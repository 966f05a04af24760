package org.loom.facts;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import com.google.common.base.Suppliers;

/** The text of one file, as it was read. */
public final class Source {
    /** The source of facts that come from no file. */
    public static final Source NONE = new Source("", "");

    private final String file;
    private final String text;
    private final Supplier<int[]> lineStarts = Suppliers.memoize(this::findLineStarts);

    public Source(String file, String text) {
        this.file = file;
        this.text = text;
    }

    /** The path, as the user gave it or as it follows from an include. */
    public String file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** The line of an offset, from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts.get(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, from 1. */
    public int column(int offset) {
        return offset - lineStarts.get()[line(offset) - 1] + 1;
    }

    private int[] findLineStarts() {
        return IntStream.rangeClosed(0, text.length()).filter(at -> at == 0 || endsLine(at - 1)).toArray();
    }

    private boolean endsLine(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r' && !text.startsWith("\n", at + 1);
    }

    @Override
    public String toString() {
        return file;
    }
}
