package org.loom.dsl.internal.syntax;

import java.util.List;
import java.util.stream.Stream;

import org.loom.facts.Source;

/**
 * What the grammar allows at a point of a text, whatever errors come before it.
 *
 * @param starters the keywords that can begin a clause or a declaration at this depth
 * @param before the last tokens that were understood, the nearest first
 */
public record Caret(List<Expected> expected, List<String> starters, boolean betweenClauses, List<Lexeme> before) {

    private static final int REMEMBERED = 4;

    public static Caret at(Source source, int offset) {
        Trail trail = new Recovery(source, BareParser.INSTANCE.getGrammarAccess().getWorldRule(), offset).trail();
        Prefix prefix = trail.point().prefix();
        return new Caret(prefix.expected(), trail.starters(), prefix.isBetweenClauses(),
                Stream.iterate(trail.point(), point -> point.token() >= 0, Trail.Point::previous).limit(REMEMBERED)
                        .map(point -> trail.token(point.token())).toList());
    }

    /** The text of the token so many before the caret, from 1, or empty. */
    public String back(int count) {
        return count <= before.size() ? before.get(count - 1).text() : "";
    }
}
