package org.loom.dsl.printer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.WaiverFact;

/** A head line, and the clauses in its braces. */
final class Block {
    private static final String INDENT = "    ";
    private static final int WIDTH = 100;

    private final String head;
    private final List<String> clauses = new ArrayList<>();

    Block(Line head) {
        this.head = head.toString();
    }

    Block add(Line clause) {
        return add(clause.toString());
    }

    /** A clause may have several lines. */
    Block add(String clause) {
        clauses.add(clause);
        return this;
    }

    Block add(boolean needed, Line clause) {
        return needed ? add(clause) : this;
    }

    Block name(String keyword, @Nullable String name) {
        return name == null ? this : add(new Line(keyword).name(name));
    }

    Block names(String keyword, List<String> names) {
        return add(!names.isEmpty(), new Line(keyword).names(names));
    }

    Block string(String keyword, @Nullable String text) {
        return add(text != null, new Line(keyword).string(text));
    }

    Block keep(String extra) {
        return extra.isEmpty() ? this : add("keep " + KeptJson.laidOut(extra));
    }

    /** Ends a node, which needs no braces if it has no clause. */
    String end(NodeFact node) {
        for (WaiverFact waiver : node.waivers()) {
            String code = Stream.of(waiver.code().split("-", -1))
                    .map(part -> "not".equals(part) ? part : Names.quoted(part)).collect(Collectors.joining("-"));
            add(new Line("waive").word(code).name("for", waiver.other()).string(waiver.reason()));
        }
        keep(node.meta().extra());
        return clauses.isEmpty() ? head : braced();
    }

    String braced() {
        if (clauses.isEmpty()) {
            return head + " {}";
        }
        return head + " {\n" + indented(String.join("\n", clauses)) + "\n}";
    }

    /** On one line if it has a single short clause. */
    String compact() {
        boolean fits = clauses.size() == 1 && clauses.get(0).indexOf('\n') < 0
                && head.length() + clauses.get(0).length() < WIDTH;
        return fits ? head + " { " + clauses.get(0) + " }" : braced();
    }

    static String indented(String lines) {
        return INDENT + lines.replace("\n", "\n" + INDENT);
    }
}
