package org.loom.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.xtext.ParserRule;
import org.loom.facts.Source;
import org.loom.facts.check.Finding;

/**
 * Finds the syntax errors of a text, one for each mistake, and mends the text so that the rest of it can be parsed. A
 * clause that is not understood is overwritten with spaces, so that everything else keeps its position.
 */
final class Recovery {

    /** Beyond this the text is hardly meant to be a world. */
    static final int MAX_ERRORS = 50;

    private final Source source;
    private final int limit;
    private final Trail trail;
    private final StringBuilder mended;
    private final List<Finding> findings = new ArrayList<>();
    /** A lost quote or brace spoils the rest of its declaration, so errors there are no news. */
    private boolean muted;
    private int declarationIndent;

    Recovery(Source source, ParserRule rule) {
        this(source, rule, Integer.MAX_VALUE);
    }

    /** Reads only the tokens that begin before an offset. */
    Recovery(Source source, ParserRule rule, int limit) {
        this.source = source;
        this.limit = limit;
        trail = new Trail(source.text(), rule);
        mended = new StringBuilder(source.text());
        int index = 0;
        while (trail.token(index).offset() < limit && (!trail.isEnd(index) || !trail.point().prefix().canEnd())) {
            Lexeme token = trail.token(index);
            boolean declaration = token.startsLine() && trail.point().prefix().canEnd() && token.isWord();
            if (!trail.read(index)) {
                index = recover(index);
                if (trail.isEnd(index)) {
                    break;
                }
            } else {
                if (declaration && (!muted || token.indent() <= declarationIndent)) {
                    muted = false;
                    declarationIndent = token.indent();
                }
                index++;
            }
        }
    }

    Trail trail() {
        return trail;
    }

    List<Finding> findings() {
        return findings;
    }

    String mended() {
        return mended.toString();
    }

    /** Reports the token that does not fit, and returns the index from which reading goes on. */
    private int recover(int failed) {
        int index = failed;
        if (swallowedClause(index)) {
            trail.back();
            index--;
        }
        boolean unclosed = trail.point().prefix().isBetweenClauses() && closings(index) > 0;
        if (!muted && findings.size() < MAX_ERRORS) {
            Complaints complaints = new Complaints(source, trail, index);
            findings.add(unclosed ? complaints.unclosedBrace() : complaints.unexpected());
        }
        muted |= trail.token(index).isUnclosed() || trail.unclosed(index) != 0 && trail.point().depth() == 0;
        int start = index;
        while (!trail.point().prefix().isBetweenClauses() && trail.point().previous() != null) {
            start = trail.point().token();
            trail.back();
        }
        int resume = resumption(start, index);
        if (trail.token(resume).offset() >= limit) {
            return resume;
        }
        int from = trail.point().token() < 0 ? 0 : trail.token(trail.point().token()).end();
        int braces = trail.isEnd(resume) ? trail.point().depth() : Math.max(0, closings(resume));
        overwrite(from, trail.token(resume).offset(), braces, trail.isEnd(resume));
        for (int i = 0; i < braces && trail.point().prefix().after("}") != null; i++) {
            trail.close();
        }
        return resume;
    }

    /** Keywords are names too, so a clause that lacks its last name takes the first word of the next for it. */
    private boolean swallowedClause(int index) {
        Trail.Point point = trail.point();
        Lexeme last = trail.token(index - 1);
        return index > 1 && point.token() == index - 1 && last.kind() == Lexeme.Kind.KEYWORD
                && (last.startsLine() || last.offset() - trail.token(index - 2).end() > 1)
                && !point.previous().prefix().isBetweenClauses()
                && !point.previous().prefix().keywords().contains(last.text());
    }

    /** The first token from which the text makes sense again. */
    private int resumption(int start, int failed) {
        int skipped = 0;
        for (int index = failed;; index++) {
            Lexeme token = trail.token(index);
            boolean header = token.is("{") && !trail.token(start).startsLine() && start < index;
            boolean candidate = skipped == 0 ? token.startsLine() || token.is("}") || header
                    : token.indent() == 0 && token.isWord();
            if (trail.isEnd(index) || candidate && closings(index) >= 0) {
                return index;
            }
            skipped = Math.max(0, skipped + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
        }
    }

    /** How many missing braces must be supplied before the text fits from a token on, or -1 if it does not. */
    private int closings(int index) {
        Prefix prefix = trail.point().prefix();
        int most = trail.token(index).startsLine() ? Math.min(trail.point().depth(), trail.unclosed(index)) : 0;
        for (int braces = 0; prefix != null && braces <= Math.max(0, most); braces++) {
            if (trail.fits(prefix, index)) {
                return braces;
            }
            prefix = prefix.after("}");
        }
        return -1;
    }

    private void overwrite(int from, int to, int braces, boolean atEnd) {
        for (int at = from; at < to; at++) {
            mended.setCharAt(at, at - from < braces ? '}' : ' ');
        }
        if (atEnd) {
            mended.append("}".repeat(Math.max(0, braces - (to - from))));
        }
    }
}
