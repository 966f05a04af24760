package org.loom.dsl.internal.syntax;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The three ways to end a line. */
public final class LineEnds {

    public static final Pattern ANY = Pattern.compile("\r\n|\n|\r");

    private LineEnds() {
    }

    /** The one that new lines of a text should have: its first. */
    public static String of(String text) {
        return ANY.matcher(text).results().findFirst().map(MatchResult::group).orElse("\n");
    }
}
