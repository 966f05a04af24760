package org.loom.diagram.internal.layout;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The sizes of text. Widths are reckoned from a table and not from a font, so that a layout is the same on every
 * machine and needs no display.
 */
public enum Type {
    HEADING(20, true), SUBHEADING(13, false), NAME(13, true), LABEL(13, false), CHIP(11, false), CAPTION(10, false);

    /** Faces that have the widths of the table, in the order of preference. */
    public static final List<String> FACES = List.of("Helvetica", "Arial", "Liberation Sans", "Nimbus Sans");

    /** The advance of each character from the space to the tilde in Helvetica, in hundredths of its size. */
    private static final int[] ADVANCES = { 28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56,
        56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72,
        78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22,
        50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58 };
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");
    private static final String ELLIPSIS = "\u2026";

    private final int size;
    private final boolean bold;

    Type(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    public int size() {
        return size;
    }

    public boolean bold() {
        return bold;
    }

    /** From one baseline to the next. */
    public int leading() {
        return size + 3;
    }

    public double width(String text) {
        return text.codePoints().map(Type::advance).sum() * size * (bold ? 1.09 : 1) / 100;
    }

    private static int advance(int c) {
        if (c >= ' ' && c <= '~') {
            return ADVANCES[c - ' '];
        } else if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return switch (c) {
            case '\u00B7', '\u2018', '\u2019', '\u201C', '\u201D' -> 33;
            case '\u2014', '\u2026', '\u2192' -> 100;
            default -> c >= '\u2E80' ? 100 : Character.isUpperCase(c) ? 76 : 60;
        };
    }

    /** The text on one line, cut short with an ellipsis if it is too wide. */
    public String fit(String text, double width) {
        return wrap(text, width, 1).get(0);
    }

    /** At least one line and at most so many. The last is cut short with an ellipsis if need be. */
    public List<String> wrap(String text, double width, int most) {
        List<String> lines = new ArrayList<>();
        String rest = BLANKS.matcher(text).replaceAll(" ").strip();
        while (width(rest) > width && lines.size() < most - 1) {
            int end = lastBreak(BreakIterator.getLineInstance(Locale.ROOT), rest, width);
            end = end > 0 ? end : lastBreak(BreakIterator.getCharacterInstance(Locale.ROOT), rest, width);
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end);
        }
        if (width(rest) > width) {
            int end = lastBreak(BreakIterator.getCharacterInstance(Locale.ROOT), rest, width - width(ELLIPSIS));
            rest = rest.substring(0, end).strip() + ELLIPSIS;
        }
        lines.add(rest);
        return lines;
    }

    private int lastBreak(BreakIterator breaks, String text, double width) {
        breaks.setText(text);
        int end = 0;
        for (int next = breaks.next(); next != BreakIterator.DONE
                && width(text.substring(0, next).stripTrailing()) <= width; next = breaks.next()) {
            end = next;
        }
        return end;
    }
}
