package org.loom.dsl.internal.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.internal.syntax.LineEnds;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.dsl.internal.syntax.Parsing;
import org.loom.facts.BadInputException;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/** The standard layout of a text. It decides only what stands between tokens, so it cannot change a meaning. */
public final class Layout {

    /** The white space from {@code offset} up to {@code end}, and what should stand there. */
    public record Gap(int offset, int end, String text) {
    }

    private static final String INDENT = "    ";
    private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ")", ".", ":", "]");
    private static final Set<String> NO_SPACE_AFTER = Set.of("(", ".", "#", "[");

    private final String text;
    private final Shape shape;
    private final BitSet open;
    /** For each depth, whether the braces that are open there hold several lines. */
    private final BitSet broken = new BitSet();
    private final String lineEnd;
    private final List<Gap> gaps = new ArrayList<>();

    private Layout(String text, Shape shape, BitSet open) {
        this.text = text;
        this.shape = shape;
        this.open = open;
        lineEnd = LineEnds.of(text);
        List<Lexeme> tokens = Lexeme.all(text).stream().filter(token -> token.kind() != Lexeme.Kind.SPACE).toList();
        Lexeme before = null;
        int depth = 0;
        for (Lexeme token : tokens) {
            depth -= token.is("}") || token.is("]") ? 1 : 0;
            int from = before == null ? 0 : before.end();
            gaps.add(new Gap(from, token.offset(), before == null ? "" : between(before, token, depth)));
            if (before != null && before.is("{")) {
                broken.set(token.is("}") ? depth + 1 : depth, !gaps.get(gaps.size() - 1).text().matches(" *"));
            }
            depth += token.is("{") || token.is("[") ? 1 : 0;
            before = token;
        }
        gaps.add(new Gap(before == null ? 0 : before.end(), text.length(), before == null ? "" : lineEnd));
    }

    /** Throws {@link BadInputException} if the text has a syntax error. */
    public static Layout of(Source source) {
        return of(source, new BitSet());
    }

    /** With the offsets of the gaps that no author has written, where the layout chooses the line breaks too. */
    public static Layout of(Source source, BitSet open) {
        ParsedFile file = Parsing.world(source);
        if (!file.whole()) {
            Finding first = file.findings().stream().filter(finding -> !"duplicate-clause".equals(finding.code()))
                    .findFirst().orElseThrow();
            throw new BadInputException(first.origin() + ": " + first.message() + " The file was not formatted.");
        }
        return new Layout(source.text(), new Shape(NodeModelUtils.getNode(file.world()).getRootNode()), open);
    }

    /** The gaps that are not as they should be, in order. */
    public List<Gap> changes() {
        return gaps.stream().filter(gap -> !gap.text().equals(text.substring(gap.offset(), gap.end()))).toList();
    }

    public String text() {
        return text(true);
    }

    /** The text with all of its gaps laid out, or only the open ones. */
    public String text(boolean all) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Gap gap : gaps) {
            if (all || open.get(gap.offset())) {
                out.append(text, copied, gap.offset()).append(gap.text());
                copied = gap.end();
            }
        }
        return out.append(text, copied, text.length()).toString();
    }

    private String between(Lexeme before, Lexeme token, int depth) {
        String written = text.substring(before.end(), token.offset());
        String breaks = LineEnds.ANY.matcher(written).results().limit(2).map(MatchResult::group)
                .collect(Collectors.joining());
        // A lone carriage return and a line feed would fuse into one line end.
        breaks = "\r\n".equals(breaks) && !written.contains(breaks) ? breaks + breaks : breaks;
        if (breaks.isEmpty() && open.get(before.end()) && wantsLine(before, token, depth)) {
            breaks = lineEnd;
        }
        if (breaks.isEmpty()) {
            return inLine(before, token, written);
        }
        boolean continues = token.isVisible() && !shape.startsClause(token) && !shape.isJson(token)
                && !token.is("{") && !token.is("}");
        return breaks + INDENT.repeat(continues ? depth + 1 : depth);
    }

    private boolean wantsLine(Lexeme before, Lexeme token, int depth) {
        if (token.is("}")) {
            return !shape.isJson(token) && !before.is("{") && broken.get(depth + 1);
        }
        return shape.startsClause(token) && (before.is("{") || !shape.isPhrased(token)
                && (depth == 0 || broken.get(depth)));
    }

    private String inLine(Lexeme before, Lexeme token, String written) {
        if (!token.isVisible()) {
            // Authors line up the comments at the ends of their lines.
            return " ".repeat(Math.max(1, written.length()));
        } else if (!before.isVisible()) {
            return " ";
        } else if (NO_SPACE_BEFORE.contains(token.text()) || NO_SPACE_AFTER.contains(before.text())
                || shape.isJoined(token) || token.is("->") && before.is("<") || before.is("{") && token.is("}")
                || shape.isJson(token) && (before.is("{") || token.is("}"))) {
            return "";
        } else if (shape.isPhrased(token) && !before.is("{")) {
            return written.length() > 1 ? "  " : " ";
        }
        return shape.startsClause(token) && !before.is("{") ? "  " : " ";
    }
}
