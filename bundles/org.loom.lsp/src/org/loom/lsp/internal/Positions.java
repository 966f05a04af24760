package org.loom.lsp.internal;

import java.util.regex.Matcher;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.loom.dsl.ide.Span;
import org.loom.dsl.internal.syntax.LineEnds;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/** Offsets as the protocol's lines and characters, which both count from 0, and back. */
final class Positions {

    private Positions() {
    }

    static Position position(Source source, int offset) {
        return new Position(source.line(offset) - 1, source.column(offset) - 1);
    }

    static Range range(Source source, Span span) {
        return new Range(position(source, span.offset()), position(source, span.end()));
    }

    static Range range(Origin origin) {
        return range(origin.source(), new Span(origin.offset(), origin.length()));
    }

    /** A position past the end of its line, or of the text, means that end. */
    static int offset(Source source, Position position) {
        Matcher end = LineEnds.ANY.matcher(source.text());
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            if (!end.find()) {
                return source.text().length();
            }
            start = end.end();
        }
        int length = (end.find() ? end.start() : source.text().length()) - start;
        return start + Math.max(0, Math.min(position.getCharacter(), length));
    }
}
