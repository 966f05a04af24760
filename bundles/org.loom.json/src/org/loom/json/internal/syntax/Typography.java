package org.loom.json.internal.syntax;

/** Undoes what a word processor does to JSON. Every character keeps its offset, and texts keep their content. */
final class Typography {
    private static final String CURLY_QUOTES = "\u201C\u201D\u201E\u00AB\u00BB";

    private Typography() {
    }

    /** The text with plain spaces between its tokens, and straight quotes around its strings. */
    static String straighten(String text) {
        char[] chars = text.toCharArray();
        int at = 0;
        while (at < chars.length) {
            char c = chars[at];
            int next = at + 1;
            if (c == '"') {
                next = endOfString(text, at);
            } else if (c > Byte.MAX_VALUE && CURLY_QUOTES.indexOf(c) >= 0) {
                next = endOfCurlyString(text, at);
                if (next > 0) {
                    quote(chars, at, next - 1);
                }
            } else if (c > Byte.MAX_VALUE && isSpace(c)) {
                chars[at] = ' ';
            }
            at = next < 0 ? chars.length : next;
        }
        return new String(chars);
    }

    /** French word processors put a fixed space inside each mark, which is no part of the text. */
    private static void quote(char[] chars, int first, int last) {
        boolean padded = chars[first] == '\u00AB' && last - first > 2 && isFixedSpace(chars[first + 1])
                && isFixedSpace(chars[last - 1]);
        chars[first] = ' ';
        chars[last] = ' ';
        chars[padded ? first + 1 : first] = '"';
        chars[padded ? last - 1 : last] = '"';
    }

    private static boolean isFixedSpace(char c) {
        return c == '\u00A0' || c == '\u202F';
    }

    /** The offset after the string that opens here, or -1 if its line ends first. */
    static int endOfString(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            if (text.charAt(at) == '"') {
                return at + 1;
            }
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return -1;
    }

    /** Curly quotes also stand inside texts, so only one that JSON's punctuation follows ends the string. */
    private static int endOfCurlyString(String text, int start) {
        int at = start + 1;
        int open = 0;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            char c = text.charAt(at);
            if (c == '"' || CURLY_QUOTES.indexOf(c) >= 0) {
                if (open == 0 && punctuationFollows(text, at + 1)) {
                    return at + 1;
                }
                open = c == '\u201C' || c == '\u00AB' ? open + 1 : Math.max(0, open - 1);
            }
            at += c == '\\' ? 2 : 1;
        }
        return -1;
    }

    private static boolean punctuationFollows(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at == text.length() || ",:]}".indexOf(text.charAt(at)) >= 0;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B' || c == '\u200E' || c == '\u200F'
                || c == '\uFEFF';
    }
}
