package org.loom.edit.internal;

import org.loom.facts.Origin;
import org.loom.facts.Source;

/** Arithmetic on stretches of text. */
final class Spans {
    private Spans() {
    }

    static int end(Origin span) {
        return span.offset() + span.length();
    }

    static String text(Origin span) {
        return span.source().text().substring(span.offset(), end(span));
    }

    static Origin of(Source source, int start, int end) {
        return new Origin(source, start, end - start);
    }

    /** From the start of one to the end of the other. */
    static Origin over(Origin first, Origin last) {
        return of(first.source(), first.offset(), end(last));
    }

    static Origin before(Origin span) {
        return new Origin(span.source(), span.offset(), 0);
    }

    static Origin after(Origin span) {
        return new Origin(span.source(), end(span), 0);
    }

    /** Back over spaces and tabs. */
    static int back(String text, int offset) {
        int at = offset;
        while (at > 0 && isSpace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** On over spaces and tabs. */
    static int on(String text, int offset) {
        int at = offset;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static boolean startsLine(String text, int offset) {
        return offset == 0 || isBreak(text.charAt(offset - 1));
    }

    static boolean endsLine(String text, int offset) {
        return offset == text.length() || isBreak(text.charAt(offset));
    }

    static int lineStart(String text, int offset) {
        int at = offset;
        while (!startsLine(text, at)) {
            at--;
        }
        return at;
    }

    static int lineEnd(String text, int offset) {
        int at = offset;
        while (!endsLine(text, at)) {
            at++;
        }
        return at;
    }

    /** The start of the next line, or the end of the text. */
    static int nextLine(String text, int offset) {
        int end = lineEnd(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The start of the line before the one that starts here, or 0. */
    static int previousLine(String text, int start) {
        return start == 0 ? 0 : lineStart(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    }

    static boolean isBlankLine(String text, int start) {
        return endsLine(text, on(text, start));
    }

    /** The end of the span's line if no more than a line comment follows it, and else the end of the span. */
    static int pastComment(Origin span) {
        String text = span.source().text();
        int next = on(text, end(span));
        return endsLine(text, next) || text.startsWith("//", next) ? lineEnd(text, next) : end(span);
    }

    static String indent(Origin span) {
        String text = span.source().text();
        int start = lineStart(text, span.offset());
        return text.substring(start, on(text, start));
    }

    static boolean isOneLine(Origin span) {
        return lineEnd(span.source().text(), span.offset()) >= end(span);
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
