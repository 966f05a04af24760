package org.loom.dsl.ide.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

import org.loom.dsl.ide.Span;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.facts.Source;

/** Braces and runs of comments that span several lines. */
public final class Folds {

    private Folds() {
    }

    public static List<Span> of(Source source) {
        List<Span> spans = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        boolean afterComment = false;
        for (Lexeme token : Lexeme.all(source.text())) {
            if (token.is("{")) {
                open.push(token.offset());
            } else if (token.is("}") && !open.isEmpty()) {
                spans.add(between(open.pop(), token));
            } else if (token.kind() == Lexeme.Kind.COMMENT && token.startsLine()) {
                boolean continued = afterComment
                        && source.line(token.offset()) == source.line(spans.get(spans.size() - 1).end()) + 1;
                spans.add(between(continued ? spans.remove(spans.size() - 1).offset() : token.offset(), token));
            }
            if (token.kind() != Lexeme.Kind.SPACE) {
                afterComment = token.kind() == Lexeme.Kind.COMMENT && token.startsLine();
            }
        }
        return spans.stream().filter(span -> source.line(span.offset()) < source.line(span.end()))
                .sorted(Comparator.comparingInt(Span::offset)).toList();
    }

    private static Span between(int start, Lexeme last) {
        return new Span(start, last.end() - start);
    }
}
