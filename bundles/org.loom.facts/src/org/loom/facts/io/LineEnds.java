package org.loom.facts.io;

import java.util.List;
import java.util.regex.Pattern;

/** Keeps the line ends that a file had. */
final class LineEnds {
    private static final Pattern ANY = Pattern.compile("\r\n|\r|\n");

    private LineEnds() {
    }

    /** The text with the line ends of the model. If the model mixes several kinds, the text stays as it is. */
    static String like(String model, String text) {
        List<String> kinds = ANY.matcher(model).results().map(match -> match.group()).distinct().limit(2).toList();
        return kinds.size() == 1 ? ANY.matcher(text).replaceAll(kinds.get(0)) : text;
    }
}
