package org.loom.dsl.internal.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

import org.loom.facts.Source;

/** Recognises what other programs leave in a text, and characters that only look like those of the language. */
final class Strays {
    private static final Pattern CONFLICT = Pattern.compile("(<{7}|={7}|>{7})[^\r\n]*");
    private static final String LINE_BREAKS = "\u000B\u0085\u2028\u2029";

    private Strays() {
    }

    /** What is wrong with a token that does not fit, if it is one of these. */
    static Optional<String> message(Source source, Lexeme token) {
        if (token.text().isEmpty() || token.kind() == Lexeme.Kind.STRING) {
            return Optional.empty();
        }
        int first = token.text().codePointAt(0);
        String plain = Normalizer.normalize(token.text(), Normalizer.Form.NFKC);
        if (token.indent() == 0
                && CONFLICT.matcher(source.text()).region(token.offset(), source.text().length()).lookingAt()) {
            return Optional.of("This line is the mark of a merge conflict. Keep one version, and remove the marks.");
        } else if (source.text().startsWith("```", token.offset())) {
            return Optional.of("This is a Markdown fence. Remove the ``` line.");
        } else if (LINE_BREAKS.indexOf(first) >= 0) {
            return Optional.of("This is a word processor's line break, " + code(first) + ". Type a plain one instead.");
        } else if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
            return Optional.of("There is an invisible character here, " + code(first) + ". Remove it.");
        } else if (first > Byte.MAX_VALUE && Character.isDigit(first)) {
            return Optional.of("Write numbers with the digits 0 to 9.");
        } else if (first > Byte.MAX_VALUE && plain.matches("\\p{Punct}")) {
            return Optional.of("This " + token.text() + " is not the plain " + plain + ". Type that instead.");
        }
        return Optional.empty();
    }

    private static String code(int character) {
        return String.format(Locale.ROOT, "U+%04X", character);
    }
}
