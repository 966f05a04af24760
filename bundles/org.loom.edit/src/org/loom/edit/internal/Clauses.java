package org.loom.edit.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EReference;
import org.loom.facts.Origin;
import org.loom.facts.Source;
import org.loom.model.Condition;
import org.loom.model.Event;
import org.loom.model.Member;
import org.loom.model.Node;

/** Adds a clause to a node where its author would: in the usual order, and in the layout that the node has. */
final class Clauses {
    private static final int WIDEST_LINE = 100;
    private static final String INDENT = "    ";
    /** The keyword of a clause and the feature that it sets, in the order of the language's own examples. */
    private static final List<String> ORDER = List.of("by actors", "from speaker", "to addressees", "via channel",
            "on targets", "at place", "at location", "owner owner", "between members", "says content", "true truth",
            "false truth", "unknown truth", "performative truth", "when condition", "trait traits",
            "toward relationships", "believes beliefs");
    private static final int CAUSES = ORDER.size();
    private static final int EFFECTS = CAUSES + 1;

    private Clauses() {
    }

    static void add(Patch patch, Node node, String clause) {
        Tokens tokens = patch.text().tokens(node);
        Origin braces = tokens.braces().orElse(null);
        String indent = Spans.indent(patch.text().span(node));
        if (braces == null) {
            patch.append(tokens.headEnd(), block(node instanceof Event, indent, clause));
            return;
        }
        Source source = braces.source();
        Origin open = new Origin(source, braces.offset(), 1);
        Origin close = new Origin(source, Spans.end(braces) - 1, 1);
        if (Spans.isOneLine(braces)) {
            String inner = source.text().substring(Spans.end(open), close.offset()).strip();
            int width = Spans.end(braces) - Spans.lineStart(source.text(), braces.offset());
            if (inner.isEmpty()) {
                patch.replace(braces, block(node instanceof Event, indent, clause));
                return;
            } else if (width + clause.length() + 2 <= WIDEST_LINE) {
                patch.replace(Spans.after(tokens.before(close)), "  " + clause);
                return;
            }
            patch.replace(Spans.of(source, Spans.end(open), Spans.on(source.text(), Spans.end(open))),
                    "\n" + indent + INDENT);
            patch.replace(Spans.of(source, Spans.back(source.text(), close.offset()), close.offset()),
                    "\n" + indent + INDENT + clause + "\n" + indent);
            return;
        }
        Origin first = tokens.after(open);
        boolean lined = !first.equals(close) && !Spans.isOneLine(Spans.over(open, first));
        Origin previous = firstLater(patch.text(), node, tokens, rank(clause)).map(tokens::before)
                .orElse(tokens.before(close));
        int at = Spans.pastComment(previous);
        patch.replace(new Origin(source, at, 0), "\n" + (lined ? Spans.indent(first) : indent + INDENT) + clause);
    }

    /** An event's clauses stand one on a line, as it will get more. */
    static String block(boolean event, String indent, String clauses) {
        return event ? "{\n" + indent + INDENT + clauses + "\n" + indent + "}" : "{ " + clauses + " }";
    }

    private static int rank(String clause) {
        String keyword = clause.split("\\s", 2)[0];
        return IntStream.range(0, ORDER.size()).filter(i -> ORDER.get(i).startsWith(keyword + " ")).findFirst()
                .orElse(List.of("because", "needs").contains(keyword) ? CAUSES
                        : List.of("then", "pushes", "shifts", "change").contains(keyword) ? EFFECTS
                        : "waive".equals(keyword) ? Integer.MAX_VALUE : ORDER.indexOf("when condition") - 1);
    }

    /** The first clause that begins a line and belongs after one of this rank. */
    private static Optional<Origin> firstLater(WorldText text, Node node, Tokens tokens, int rank) {
        Stream<Origin> parts = node.eContents().stream().filter(part -> !(part instanceof Condition
                || part instanceof Member)).map(text::span);
        Stream<Origin> keywords = ORDER.stream().map(entry -> node.eClass().getEStructuralFeature(entry.split(" ")[1]))
                .filter(feature -> feature != null && !"truth".equals(feature.getName())).distinct()
                .flatMap(feature -> feature instanceof EReference reference && reference.isContainment()
                        ? Conditions.when(text, node).stream()
                        : text.spans(node, feature).stream().limit(1).map(tokens::before));
        return Stream.concat(parts, keywords).filter(start -> rank(Spans.text(start)) > rank
                && Spans.startsLine(start.source().text(), Spans.back(start.source().text(), start.offset())))
                .min(Comparator.comparingInt(Origin::offset));
    }
}
