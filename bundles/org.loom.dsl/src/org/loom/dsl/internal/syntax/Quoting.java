package org.loom.dsl.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads names in backticks and texts in quotes. {@link Names} writes them. */
public final class Quoting {

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([ntr\\\\\"`\u201C\u201D]))");
    private static final int HEX = 16;

    private Quoting() {
    }

    public static boolean isQuoted(String token) {
        return !token.isEmpty() && "\"`\u201C".indexOf(token.charAt(0)) >= 0;
    }

    /** Whether a quoted token ends with a closing mark that no backslash escapes. */
    public static boolean isClosed(String token) {
        int last = token.length() - 1;
        int backslashes = 0;
        while (last - backslashes > 1 && token.charAt(last - backslashes - 1) == '\\') {
            backslashes++;
        }
        return last > 0 && token.charAt(last) == closing(token) && backslashes % 2 == 0;
    }

    /** The mark that must close a quoted token. */
    public static char closing(String token) {
        return token.charAt(0) == '\u201C' ? '\u201D' : token.charAt(0);
    }

    /** What a token stands for. A backslash that begins no escape stands for itself. */
    public static String value(String token) {
        if (!isQuoted(token)) {
            return token;
        }
        String inner = token.substring(1, token.length() - (isClosed(token) ? 1 : 0));
        return inner.indexOf('\\') < 0 ? inner : ESCAPE.matcher(inner).replaceAll(
                escape -> Matcher.quoteReplacement(unescaped(escape.group(1), escape.group(2))));
    }

    private static String unescaped(String code, String letter) {
        if (code != null) {
            return String.valueOf((char) Integer.parseInt(code, HEX));
        }
        return switch (letter) {
            case "n" -> "\n";
            case "t" -> "\t";
            case "r" -> "\r";
            default -> letter;
        };
    }
}
