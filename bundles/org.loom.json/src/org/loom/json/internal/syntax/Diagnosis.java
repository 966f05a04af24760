package org.loom.json.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.loom.facts.Names;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/** Says in plain words why the JSON cannot go on after its last sound token. */
final class Diagnosis {
    private static final Pattern WORD = Pattern.compile("[^\\s,:\\[\\]{}\"]{1,30}|.", Pattern.DOTALL);
    private static final Pattern BAD_ESCAPE = Pattern.compile("\\\\(?:[\"\\\\/bfnrt']|u\\p{XDigit}{4})|(\\\\.?)");

    private final Source source;
    private final String text;
    private final int sound;

    /** The offset is the end of the last token that could be read, or the start of the one that could not. */
    Diagnosis(Source source, String text, int offset) {
        this.source = source;
        this.text = text;
        int end = offset;
        while (end > 0 && (text.charAt(end - 1) <= ' ' || ",:".indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        sound = end;
    }

    Finding finding() {
        int first = skipSpace(sound);
        boolean separated = sound > 0 && first < text.length() && ",:".indexOf(text.charAt(first)) >= 0;
        int at = separated ? skipSpace(first + 1) : first;
        if (text.isBlank()) {
            return error(0, "The file is empty.");
        } else if (at == text.length()) {
            return error(sound, "The file ends here, before all its brackets are closed. It may be cut short.");
        } else if (text.startsWith("//", at) || text.startsWith("/*", at) || text.startsWith("#", at)) {
            return error(at, "JSON has no comments. Remove this one.");
        } else if (sound == 0) {
            return error(at, text.startsWith("```", at) ? "The JSON stands in a Markdown fence. Remove the ``` lines."
                    : "This is not JSON: a world in JSON begins with {.");
        }
        char next = text.charAt(at);
        if (separated && text.charAt(first) == ',') {
            if (next == '}' || next == ']') {
                return error(first, "JSON allows no comma before " + next + ". Remove it.");
            } else if (first == sound && at == first + 1 && Character.isDigit(next)
                    && Character.isDigit(text.charAt(sound - 1))) {
                return error(first, "This looks like a decimal comma. Write numbers with a point, as in 0.5.");
            }
        }
        return next == '"' ? inString(at, separated) : outsideString(at, separated);
    }

    private Finding inString(int at, boolean separated) {
        int end = Typography.endOfString(text, at);
        if (end < 0) {
            return error(at, text.indexOf('\n', at) < 0 ? "The file ends inside this text. It may be cut short."
                    : "This text has no closing quote on its line. Write a line break in a text as \\n.");
        }
        Matcher escape = BAD_ESCAPE.matcher(text).region(at, end);
        while (escape.find()) {
            if (escape.group(1) != null) {
                return error(escape.start(), escape.group() + " means nothing in JSON. Write a backslash as \\\\.");
            }
        }
        return error(at, separated ? "A key needs a colon after it, and a value a comma. They are mixed up before this."
                : "A comma or a colon is missing before this.");
    }

    private Finding outsideString(int at, boolean separated) {
        Matcher matcher = WORD.matcher(text).region(at, text.length());
        String word = matcher.lookingAt() ? matcher.group() : "";
        if (word.startsWith("'")) {
            return error(at, "JSON puts texts and keys in double quotes, not in single ones.");
        } else if (word.matches("-?(NaN|Infinity)|None")) {
            return error(at, "JSON has no " + word + ". Write a number, or null.");
        } else if ("}".equals(word) || "]".equals(word)) {
            return error(at, separated ? "A value is missing before this " + word + "."
                    : "This " + word + " does not fit what is open here.");
        } else if (!separated && "{[".indexOf(text.charAt(sound - 1)) < 0) {
            return error(at, "A comma or a colon is missing before " + Names.string(word)
                    + ", or something before it is closed too early.");
        }
        return error(at, Names.string(word) + " cannot stand here. Keys and texts need double quotes, "
                + "and numbers look like 12 or -0.5.");
    }

    private int skipSpace(int from) {
        int at = from;
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private Finding error(int at, String message) {
        return Finding.error("syntax", message, new Origin(source, at, Math.min(1, text.length() - at)));
    }
}
