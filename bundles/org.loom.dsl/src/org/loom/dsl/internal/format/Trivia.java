package org.loom.dsl.internal.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loom.dsl.internal.syntax.Lexeme;
import org.loom.dsl.internal.syntax.LineEnds;
import org.loom.dsl.internal.syntax.ParsedFile;
import org.loom.facts.Source;
import org.loom.model.World;

/**
 * Gives a serialised model the comments and spacing of the text that it was read from. Xtext's serializer tries that
 * too, but loses or repeats a comment when a declaration is added or removed beside it.
 */
public final class Trivia {

    private final Set<Lexeme> kept;
    /** What stands before each old token, and the comments that follow it on its line. */
    private final Map<Lexeme, String> leading = new HashMap<>();
    private final Map<Lexeme, String> trailing = new HashMap<>();
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();
    private final BitSet open = new BitSet();
    private boolean inComment;

    private Trivia(String old, Collection<Lexeme> kept) {
        this.kept = new HashSet<>(kept);
        lineEnd = LineEnds.of(old);
    }

    /**
     * The text of {@code written}, in the layout of {@code old}.
     *
     * @param model holds the parse tree of the old text
     * @param written the same model, serialised and parsed again
     */
    public static String restore(Source old, World model, ParsedFile written) {
        List<Lexeme> oldTokens = Lexeme.visible(old.text());
        List<Lexeme> newTokens = Lexeme.visible(written.source().text());
        Map<INode, List<Lexeme>> before = byDeclaration(oldTokens, NodeModelUtils.getNode(model));
        Map<INode, List<Lexeme>> after = byDeclaration(newTokens, NodeModelUtils.getNode(written.world()));
        Map<Lexeme, Lexeme> pairs = new HashMap<>();
        Alignment.pair(before.get(null), after.get(null), pairs);
        for (int i = 0; i < model.getElements().size(); i++) {
            INode node = NodeModelUtils.findActualNodeFor(model.getElements().get(i));
            if (node != null && before.containsKey(node)) {
                Alignment.pair(before.get(node),
                        after.get(NodeModelUtils.findActualNodeFor(written.world().getElements().get(i))), pairs);
            }
        }
        Trivia trivia = new Trivia(old.text(), pairs.values());
        trivia.collect(old.text(), oldTokens);
        newTokens.forEach(token -> trivia.write(token, pairs.get(token)));
        return Layout.of(new Source(old.file(), trivia.out.toString()), trivia.open).text(false);
    }

    /** The tokens of each declaration. Those of none, such as the title and the end of the text, are under null. */
    private static Map<INode, List<Lexeme>> byDeclaration(List<Lexeme> tokens, ICompositeNode world) {
        NavigableMap<Integer, INode> starts = new TreeMap<>();
        for (INode child : world == null ? List.<INode>of() : world.getChildren()) {
            if (child.getGrammarElement() instanceof RuleCall call && "Element".equals(call.getRule().getName())) {
                starts.put(child.getOffset(), child);
            }
        }
        Map<INode, List<Lexeme>> groups = new HashMap<>();
        for (Lexeme token : tokens) {
            Map.Entry<Integer, INode> start = starts.floorEntry(token.offset());
            INode owner = start == null || token.offset() >= start.getValue().getEndOffset() ? null : start.getValue();
            groups.computeIfAbsent(owner, unseen -> new ArrayList<>()).add(token);
        }
        return groups;
    }

    /** The comments of a token that is gone pass to the next one that is not, except for a doc comment. */
    private void collect(String text, List<Lexeme> tokens) {
        StringBuilder orphans = new StringBuilder();
        Lexeme before = null;
        for (Lexeme token : tokens) {
            String gap = text.substring(before == null ? 0 : before.end(), token.offset());
            List<Lexeme> pieces = gap.contains("/") ? Lexeme.all(gap) : List.of();
            int split = before == null || !kept.contains(before) ? 0 : pieces.stream()
                    .takeWhile(piece -> piece.kind() == Lexeme.Kind.COMMENT
                            || !LineEnds.ANY.matcher(piece.text()).find())
                    .filter(piece -> piece.kind() == Lexeme.Kind.COMMENT).mapToInt(Lexeme::end).max().orElse(0);
            trailing.put(before, gap.substring(0, split));
            if (kept.contains(token)) {
                boolean parted = orphans.isEmpty() || gap.startsWith("\n") || gap.startsWith("\r");
                leading.put(token, orphans + (parted ? "" : lineEnd) + gap.substring(split));
                orphans.setLength(0);
            } else {
                int last = pieces.stream().filter(piece -> piece.kind() == Lexeme.Kind.COMMENT)
                        .filter(piece -> !piece.text().startsWith("/**")).mapToInt(Lexeme::end).max().orElse(0);
                if (last > split) {
                    boolean parted = orphans.isEmpty() || gap.startsWith("\n") || gap.startsWith("\r");
                    orphans.append(parted ? "" : lineEnd).append(gap, split, last);
                }
            }
            before = token;
        }
    }

    private void write(Lexeme token, Lexeme old) {
        String gap = old == null ? " " : leading.get(old);
        // Tokens that were not neighbours may need a space between them, and a comment needs its line end.
        boolean fresh = old == null || gap.isEmpty() && !out.isEmpty() && token.isWord()
                && ".(-{".indexOf(out.charAt(out.length() - 1)) < 0;
        if (inComment && !gap.startsWith("\n") && !gap.startsWith("\r") && !(gap + token.text()).isEmpty()) {
            open.set(out.length());
            out.append(lineEnd);
        } else if (fresh) {
            open.set(out.length());
            gap = " ";
        }
        String comments = old == null ? "" : trailing.getOrDefault(old, "");
        out.append(gap).append(token.text()).append(comments);
        inComment = !comments.isEmpty() && !comments.endsWith("*/");
    }
}
