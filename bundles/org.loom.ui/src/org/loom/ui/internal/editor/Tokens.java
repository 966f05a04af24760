package org.loom.ui.internal.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.loom.dsl.ide.Highlight;
import org.loom.dsl.ide.Span;

import com.google.common.collect.Sets;

/** The highlights of the last parse, moved along with each edit so that they fit the text until the next. */
final class Tokens {
    private List<Highlight> all = List.of();

    /** Text that is typed within a token, or at its end, takes its colour. */
    void edit(int offset, int removed, int added) {
        List<Highlight> moved = new ArrayList<>(all.size());
        for (Highlight token : all) {
            Span span = token.span();
            int start = span.offset() < offset ? span.offset() : Math.max(span.offset() - removed, offset) + added;
            int end = span.end() < offset ? span.end() : Math.max(span.end() - removed, offset) + added;
            if (end > start) {
                moved.add(span.end() < offset ? token : new Highlight(new Span(start, end - start), token.kind()));
            }
        }
        all = moved;
    }

    /** Takes a new parse, and returns the stretch whose colours it changes. */
    Optional<Span> replace(List<Highlight> next) {
        Set<Highlight> changed = Sets.symmetricDifference(new HashSet<>(all), new HashSet<>(next)).immutableCopy();
        all = next;
        int end = changed.stream().mapToInt(token -> token.span().end()).max().orElse(0);
        return changed.stream().map(token -> token.span().offset()).min(Comparator.naturalOrder())
                .map(start -> new Span(start, end - start));
    }

    List<Highlight> overlapping(int start, int end) {
        return all.stream().dropWhile(token -> token.span().end() <= start)
                .takeWhile(token -> token.span().offset() < end).toList();
    }
}
