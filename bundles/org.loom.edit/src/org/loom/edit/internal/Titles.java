package org.loom.edit.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.facts.Origin;
import org.loom.model.Location;
import org.loom.model.Node;
import org.loom.model.WorldTrait;

/** Makes a name from what an author types into a box, and writes labels. */
final class Titles {
    private static final int MOST_WORDS = 3;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_]+");
    private static final Set<String> SMALL = Set.of("a", "an", "the", "of", "to", "in", "on", "at", "and", "is", "are",
            "his", "her", "their", "its", "for", "with", "by", "that");

    private Titles() {
    }

    /** A plain name that nothing has yet. */
    static String name(String title, NodeKind family, Set<String> taken) {
        String main = title.replaceAll("['\u2019]s\\b|['\u2019]", "");
        List<String> words = WORD.matcher(family == NodeKind.EVENT ? main : main.replaceFirst("(?s)(?<=.),.*", ""))
                .results().map(word -> word.group()).toList();
        List<String> telling = words.stream().filter(word -> !SMALL.contains(word.toLowerCase(Locale.ROOT))).toList();
        String name = Names.isPlain(title) ? title : (telling.isEmpty() ? words : telling).stream().limit(MOST_WORDS)
                .map(Titles::capitalised).collect(Collectors.joining());
        if (!Names.isPlain(name)) {
            String noun = capitalised(family.noun()).replace(" t", "T");
            name = Names.isPlain(noun + name) ? noun + name : noun;
        }
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + number;
        }
        return free;
    }

    private static String capitalised(String word) {
        int rest = word.offsetByCodePoints(0, 1);
        return word.substring(0, rest).toUpperCase(Locale.ROOT) + word.substring(rest);
    }

    /** Whether the name says all that the title does. */
    static boolean suffices(String name, String title) {
        return name.equals(title) || Names.words(name).equals(title);
    }

    /** A location and a world trait take one text as their description, and need two to have a label. */
    static boolean isDescribed(Node node) {
        return node instanceof Location || node instanceof WorldTrait;
    }

    static void setLabel(Patch patch, Node node, String label) {
        Optional<Origin> old = patch.text().spans(node, "label").stream().findFirst();
        Optional<Origin> description = description(patch, node);
        if (old.isPresent() && label.isEmpty()) {
            patch.remove(node, old.get());
            description.filter(span -> span.length() == 2).ifPresent(empty -> patch.remove(node, empty));
        } else if (old.isPresent()) {
            patch.replace(old.get(), Names.string(label));
        } else if (!label.isEmpty()) {
            patch.append(patch.text().spans(node, "name").get(0),
                    Names.string(label) + (isDescribed(node) && description.isEmpty() ? " \"\"" : ""));
        }
    }

    static void setDescription(Patch patch, Node node, String description) {
        Optional<Origin> old = description(patch, node);
        if (old.isPresent() && description.isEmpty() && node.getLabel() == null) {
            patch.remove(node, old.get());
        } else if (old.isPresent()) {
            patch.replace(old.get(), Names.string(description));
        } else if (!description.isEmpty()) {
            patch.append(patch.text().spans(node, "name").get(0), Names.string(description));
        }
    }

    private static Optional<Origin> description(Patch patch, Node node) {
        return isDescribed(node) ? patch.text().spans(node, "description").stream().findFirst() : Optional.empty();
    }
}
