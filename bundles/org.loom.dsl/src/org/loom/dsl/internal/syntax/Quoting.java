package org.loom.dsl.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.loom.facts.Names;

/** Reads names in backticks and texts in quotes. {@link Names} writes them. */
public final class Quoting {

    private static final Pattern ESCAPE = Pattern
            .compile("\\\\(?:u(\\p{XDigit}{4})|([ntr\\\\\"`\u201C\u201D\u00BB]))");
    private static final Pattern FRENCH_SPACES = Pattern.compile("\\A[\u00A0\u202F]|[\u00A0\u202F]\\z");
    private static final int HEX = 16;

    private Quoting() {
    }

    public static boolean isQuoted(String token) {
        return !token.isEmpty() && "\"`\u201C\u201D\u201E\u00AB".indexOf(token.charAt(0)) >= 0;
    }

    /** Whether a quoted token ends with a closing mark that no backslash escapes. */
    public static boolean isClosed(String token) {
        int last = token.length() - 1;
        int backslashes = 0;
        while (last - backslashes > 1 && token.charAt(last - backslashes - 1) == '\\') {
            backslashes++;
        }
        return last > 0 && backslashes % 2 == 0 && (token.charAt(last) == closing(token)
                || token.charAt(0) == '\u201E' && token.charAt(last) == '\u201D');
    }

    /** The mark that must close a quoted token. */
    public static char closing(String token) {
        return switch (token.charAt(0)) {
            case '\u201C' -> '\u201D';
            case '\u201E' -> '\u201C';
            case '\u00AB' -> '\u00BB';
            default -> token.charAt(0);
        };
    }

    /** What a token stands for. A backslash that begins no escape stands for itself. */
    public static String value(String token) {
        if (!isQuoted(token)) {
            return Names.composed(token);
        }
        String inner = token.substring(1, token.length() - (isClosed(token) ? 1 : 0));
        if (token.charAt(0) == '\u00AB') {
            // French word processors put a fixed space inside each mark.
            inner = FRENCH_SPACES.matcher(inner).replaceAll("");
        }
        String value = inner.indexOf('\\') < 0 ? inner : ESCAPE.matcher(inner).replaceAll(
                escape -> Matcher.quoteReplacement(unescaped(escape.group(1), escape.group(2))));
        return token.charAt(0) == '`' ? Names.composed(value) : value;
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
