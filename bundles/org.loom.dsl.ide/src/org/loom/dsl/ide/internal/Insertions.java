package org.loom.dsl.ide.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.loom.dsl.ide.TextEdit;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.internal.syntax.LineEnds;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/** Places new text where an author would, and leaves each comment with the line that it belongs to. */
final class Insertions {

    private Insertions() {
    }

    static String lineEnd(Source source) {
        return LineEnds.of(source.text());
    }

    /** A line of its own after the token that ends at the offset, or at the very start if that is 0. */
    static TextEdit lineAfter(Source source, int offset, String line) {
        if (offset == 0) {
            return at(source, 0, line + lineEnd(source));
        }
        int end = offset;
        for (Lexeme token : Lexeme.all(source.text().substring(offset))) {
            if (token.kind() == Lexeme.Kind.COMMENT) {
                end = offset + token.end();
            } else if (token.kind() == Lexeme.Kind.SPACE && LineEnds.ANY.matcher(token.text()).find()) {
                break;
            } else if (token.isVisible()) {
                return at(source, offset, lineEnd(source) + line + " ");
            }
        }
        return at(source, end, lineEnd(source) + line);
    }

    /** The end of the last token before an offset, or 0. */
    static int endBefore(Source source, int offset) {
        return Lexeme.all(source.text().substring(0, offset)).stream().filter(Lexeme::isVisible).mapToInt(Lexeme::end)
                .max().orElse(0);
    }

    /** One more clause, the last in a declaration. It gives the declaration braces if it has none. */
    static TextEdit clause(Origin declaration, String clause) {
        Source source = declaration.source();
        int end = declaration.offset() + declaration.length();
        if (source.text().charAt(end - 1) != '}') {
            return at(source, end, " { " + clause + " }");
        }
        int last = endBefore(source, end - 1);
        if (source.line(last) < source.line(end - 1)) {
            return lineAfter(source, last, " ".repeat(source.column(declaration.offset()) - 1) + "    " + clause);
        }
        return at(source, last, (source.text().charAt(last - 1) == '{' ? " " : "  ") + clause
                + (last == end - 1 ? " " : ""));
    }

    /** Removes a clause with the space before it, and its line if nothing else is on it. */
    static TextEdit removal(Origin clause) {
        String text = clause.source().text();
        int from = clause.offset();
        int to = clause.offset() + clause.length();
        while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
            from--;
        }
        Matcher rest = Pattern.compile("[ \t]*(?:" + LineEnds.ANY + ")").matcher(text).region(to, text.length());
        if (clause.source().column(from) == 1) {
            boolean alone = rest.lookingAt();
            from = alone ? from : clause.offset();
            to = alone ? rest.end() : to;
        } else if (to < text.length() && !Character.isWhitespace(text.charAt(to))) {
            return new TextEdit(new Origin(clause.source(), from, to - from), " ");
        }
        return new TextEdit(new Origin(clause.source(), from, to - from), "");
    }

    private static TextEdit at(Source source, int offset, String text) {
        return new TextEdit(new Origin(source, offset, 0), text);
    }
}
