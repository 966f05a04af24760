package org.loom.dsl.internal.syntax;

import java.util.BitSet;
import java.util.List;

import org.eclipse.xtext.ParserRule;

/** The tokens of a text, and those of them that have been understood so far. */
final class Trail {

    /**
     * A point in the text.
     *
     * @param token the index of the token just read; -1 at the start
     * @param block the point just after the innermost open brace, or null; for that point itself, the next outer one
     */
    record Point(int token, Prefix prefix, Point previous, Point block, int depth) {
    }

    /** Enough to tell a line that fits from one that only begins as if it did. */
    private static final int LOOKAHEAD = 30;

    private final List<Lexeme> tokens;
    private final BitSet tooDeep = new BitSet();
    /** For each token, how many more closing than opening braces there are from it on. */
    private final int[] closers;
    private final Prefix start;
    private Point point;

    Trail(String text, ParserRule rule) {
        tokens = Lexeme.visible(text);
        closers = new int[tokens.size()];
        for (int i = tokens.size() - 2; i >= 0; i--) {
            closers[i] = closers[i + 1] + (token(i).is("}") ? 1 : token(i).is("{") ? -1 : 0);
        }
        Nesting nesting = new Nesting();
        for (int i = 0; i < tokens.size(); i++) {
            tooDeep.set(i, nesting.exceededBy(token(i).text()));
        }
        start = Prefix.start(rule);
        point = new Point(-1, start, null, null, 0);
    }

    /** The token at an index. Before the first and after the last stands the end of the text. */
    Lexeme token(int index) {
        return tokens.get(index < 0 || index >= tokens.size() ? tokens.size() - 1 : index);
    }

    boolean isEnd(int index) {
        return token(index).kind() == Lexeme.Kind.END;
    }

    boolean isTooDeep(int index) {
        return tooDeep.get(index);
    }

    Point point() {
        return point;
    }

    void back() {
        point = point.previous();
    }

    /** The point just after the innermost brace that is open here, or null. */
    Point block() {
        return point.previous() != null && point.depth() > point.previous().depth() ? point : point.block();
    }

    /** The keywords that can begin a clause in the innermost open braces, or else a declaration. */
    List<String> starters() {
        return (block() == null ? start : block().prefix()).keywords();
    }

    /** Reads a token if it fits. */
    boolean read(int index) {
        Prefix next = step(point.prefix(), index);
        if (next != null && token(index).is("}")) {
            point = new Point(index, next, point, block().block(), point.depth() - 1);
        } else if (next != null) {
            point = new Point(index, next, point, block(), point.depth() + (token(index).is("{") ? 1 : 0));
        }
        return next != null;
    }

    /** Reads a closing brace that is not in the text. */
    void close() {
        point = new Point(point.token(), point.prefix().after("}"), point, block().block(), point.depth() - 1);
    }

    /** How many of the braces that are open here are never closed, from a token on. Negative if too many are. */
    int unclosed(int index) {
        return point.depth() - closers[index];
    }

    /** Whether the line of a token can be read from that token on, after a prefix, which may be null. */
    boolean fits(Prefix start, int index) {
        Prefix prefix = start;
        for (int i = index; prefix != null && i < index + LOOKAHEAD; i++) {
            if (i > index && token(i).startsLine()) {
                return true;
            } else if (isEnd(i)) {
                return prefix.canEnd();
            }
            prefix = step(prefix, i);
            if (token(i).is("}") || token(i).is("{")) {
                break;
            }
        }
        return prefix != null;
    }

    private Prefix step(Prefix prefix, int index) {
        return tooDeep.get(index) || token(index).isUnclosed() ? null : prefix.after(token(index));
    }
}
