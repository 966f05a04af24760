package org.loom.dsl.printer;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.Meta;
import org.loom.facts.Names;
import org.loom.facts.Numbers;
import org.loom.model.Branch;
import org.loom.model.Evidence;

/** Builds one line of words. An option at its default is left out. */
final class Line {
    private final StringBuilder text;

    Line(String keyword) {
        text = new StringBuilder(keyword);
    }

    Line word(String word) {
        text.append(' ').append(word);
        return this;
    }

    Line word(boolean needed, String word) {
        return needed ? word(word) : this;
    }

    Line word(Enumerator word, Enumerator usual) {
        return word(word != usual, word.getLiteral());
    }

    Line name(String name) {
        return word(Names.quoted(name));
    }

    Line name(String keyword, @Nullable String name) {
        return name == null ? this : word(keyword).name(name);
    }

    Line names(List<String> names) {
        return word(names.stream().map(Names::quoted).collect(Collectors.joining(", ")));
    }

    /** A name, and after a dot one of its traits or properties. */
    Line member(String name, @Nullable String member) {
        return word(Names.quoted(name) + (member == null ? "" : "." + Names.quoted(member)));
    }

    /** Free text that needs no quotes if it looks like a name. */
    Line key(String key) {
        return word(spelled(key));
    }

    Line key(String keyword, @Nullable String key) {
        return key == null ? this : word(keyword).key(key);
    }

    Line keys(List<String> keys) {
        return word(keys.stream().map(Line::spelled).collect(Collectors.joining(", ")));
    }

    Line string(@Nullable String string) {
        return string == null ? this : word(Names.string(string));
    }

    Line number(double number) {
        return word(Numbers.text(number));
    }

    Line number(String keyword, double number, double usual) {
        return number == usual ? this : word(keyword).number(number);
    }

    Line whole(String keyword, long number, long usual) {
        return number == usual ? this : whole(keyword, number);
    }

    Line whole(String keyword, @Nullable Long number) {
        return number == null ? this : word(keyword).word(number.toString());
    }

    Line evidence(Evidence evidence) {
        return word(evidence, Evidence.MODERATE);
    }

    /** The branch where it is not the world's, and the rank where there is one. */
    Line tags(Meta meta, Branch usual, int rank) {
        return word(meta.branch(), usual).word(rank > 0, "#" + rank);
    }

    Line with(String extra) {
        return extra.isEmpty() ? this : word("with").word(KeptJson.oneLine(extra));
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String spelled(String key) {
        return Names.isPlain(key) ? key : Names.string(key);
    }
}
