package org.loom.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.loom.facts.Origin;
import org.loom.facts.Source;

/** The words and signs of one declaration or clause, without spaces and comments. */
final class Tokens {
    private final NavigableMap<Integer, Origin> tokens = new TreeMap<>();
    private @Nullable Origin doc;

    Tokens(Source source, INode node) {
        for (ILeafNode leaf : node.getLeafNodes()) {
            Origin span = new Origin(source, leaf.getTotalOffset(), leaf.getTotalLength());
            if (!leaf.isHidden()) {
                tokens.put(span.offset(), span);
            } else if (tokens.isEmpty() && leaf.getText().startsWith("/")) {
                doc = leaf.getText().startsWith("/**") ? span : null;
            }
        }
    }

    /** All of it, with the documentation comment before it. */
    Origin documented() {
        Origin comment = doc;
        return Spans.over(comment == null ? tokens.firstEntry().getValue() : comment, tokens.lastEntry().getValue());
    }

    /** The token before a span, or an empty span if there is none. */
    Origin before(Origin span) {
        Map.Entry<Integer, Origin> entry = tokens.lowerEntry(span.offset());
        return entry == null ? Spans.before(span) : entry.getValue();
    }

    /** The token after a span, or an empty span if there is none. */
    Origin after(Origin span) {
        Map.Entry<Integer, Origin> entry = tokens.ceilingEntry(Spans.end(span));
        return entry == null ? Spans.after(span) : entry.getValue();
    }

    /** From the first opening brace to the end, for a node or a change that has braces. */
    Optional<Origin> braces() {
        return tokens.values().stream().filter(token -> "{".equals(Spans.text(token))).findFirst()
                .map(open -> Spans.over(open, tokens.lastEntry().getValue()));
    }

    /** The last token before the braces, or the last of all. */
    Origin headEnd() {
        return braces().map(this::before).orElse(tokens.lastEntry().getValue());
    }

    /** Groups the values of a feature into those that one clause lists, with commas between them. */
    List<List<Origin>> lists(List<Origin> values) {
        List<List<Origin>> lists = new ArrayList<>();
        for (Origin value : values) {
            if (lists.isEmpty() || !",".equals(Spans.text(before(value)))) {
                lists.add(new ArrayList<>());
            }
            lists.get(lists.size() - 1).add(value);
        }
        return lists;
    }
}
