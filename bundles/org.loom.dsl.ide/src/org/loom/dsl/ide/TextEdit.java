package org.loom.dsl.ide;

import java.util.Comparator;
import java.util.List;

import org.loom.facts.Origin;

/** Replaces a stretch of a file, which may be empty. The edits of one list never overlap. */
public record TextEdit(Origin place, String text) {

    /** A text after the edits, which must all lie in it. */
    public static String apply(String text, List<TextEdit> edits) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : edits.stream().sorted(Comparator.comparingInt(one -> one.place().offset())).toList()) {
            out.append(text, copied, edit.place().offset()).append(edit.text());
            copied = edit.place().offset() + edit.place().length();
        }
        return out.append(text, copied, text.length()).toString();
    }
}
