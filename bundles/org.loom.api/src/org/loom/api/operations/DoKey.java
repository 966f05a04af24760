package org.loom.api.operations;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

import org.eclipse.emf.common.util.Enumerator;
import org.loom.facts.BadInputException;
import org.loom.facts.EntityFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.story.Story;

/**
 * One {@code NODE.path=value}, taken apart.
 *
 * @param path empty if the key is the node alone
 */
record DoKey(String text, NodeFact node, String path, String value) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** Of the language's lines with an equals sign, only "A.fear toward B = 0.5" does not also read as a key. */
    static boolean isKey(String text, Story story) {
        int equals = text.indexOf('=');
        String key = equals < 0 ? "" : text.substring(0, equals).strip();
        return equals > 0 && (!key.contains(" toward ") || story.find(key).isPresent());
    }

    static DoKey of(String text, Story story) {
        int equals = text.indexOf('=');
        String key = text.substring(0, equals).strip();
        String value = text.substring(equals + 1).strip().replaceFirst("(?s)^\"(.*)\"$", "$1");
        // An id may hold dots, so the longest one that fits is taken.
        int end = key.length();
        while (story.find(key.substring(0, end)).isEmpty() && key.lastIndexOf('.', end - 1) > 0) {
            end = key.lastIndexOf('.', end - 1);
        }
        String name = key.substring(0, end);
        NodeFact node = story.resolve(story.find(name).isPresent() ? name : name.replaceFirst("^CHAN_", "CHN_"));
        return new DoKey(text, node, end == key.length() ? "" : key.substring(end + 1), value);
    }

    String id() {
        return node.id();
    }

    String word() {
        return value.toLowerCase(Locale.ROOT);
    }

    boolean pathIs(String... paths) {
        return List.of(paths).contains(path);
    }

    String pathAfter(String prefix) {
        return path.substring(prefix.length());
    }

    /** The name of a trait or an ambient value, with or without the long spelling around it. */
    String level(String prefix, String placeholder) {
        if (path.isEmpty()) {
            throw wrong(id() + " is " + node.family().withArticle() + ", so say what of it, as in " + id() + "."
                    + placeholder + "=0.2" + (node instanceof EntityFact ? " or " + id() + ".status=dead" : ""));
        }
        return (path.startsWith(prefix) ? pathAfter(prefix) : path).replaceFirst("\\.value$", "");
    }

    void require(String values, String... paths) {
        if (!pathIs(paths)) {
            throw wrong(node.family().withArticle() + " has no " + path + ". Set it to " + values);
        }
    }

    double number() {
        if (NUMBER.matcher(value).matches()) {
            return Double.parseDouble(value) + 0.0;
        }
        throw wrong(NUMBER.matcher(value.replace(',', '.')).matches()
                ? "write the number with a point, as " + value.replace(',', '.') : "the value must be a number");
    }

    boolean choice(Set<String> yes, Set<String> no, String choices) {
        if (!yes.contains(word()) && !no.contains(word())) {
            throw wrong("the value must be " + choices);
        }
        return yes.contains(word());
    }

    <T extends Enumerator> T oneOf(List<T> values) {
        return values.stream().filter(known -> known.getLiteral().equals(word())).findFirst().orElseThrow(() -> wrong(
                "the value must be " + Names.list(values.stream().map(Enumerator::getLiteral).toList(), "or")));
    }

    BadInputException wrong(String advice) {
        return new BadInputException("--do " + text + ": " + advice + ".");
    }
}
