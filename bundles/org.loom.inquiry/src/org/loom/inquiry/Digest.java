package org.loom.inquiry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.story.Story;

/**
 * A world as a model reads it: one line for each node. If that is too long, the lines that share the rarest words with
 * the question are kept.
 *
 * @param shown the ids that have a line, and so can be cited
 * @param omitted how many nodes did not fit
 */
record Digest(String text, Set<String> shown, int omitted) {
    private static final int BUDGET = 48_000;
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    static Digest of(Story story, String question) {
        return of(new NodeLines(story, Optional.empty()), question);
    }

    static Digest of(NodeLines nodes, String question) {
        Map<String, String> lines = nodes.all();
        Set<String> asked = words(question).collect(Collectors.toSet());
        ListMultimap<String, String> mentions = ArrayListMultimap.create();
        lines.forEach((id, line) -> words(line).filter(asked::contains).forEach(word -> mentions.put(word, id)));
        Map<String, Double> weight = new HashMap<>();
        mentions.forEach((word, id) -> weight.merge(id, 1.0 / mentions.get(word).size(), Double::sum));
        Set<String> shown = new HashSet<>();
        int length = 0;
        for (String id : lines.keySet().stream()
                .sorted(Comparator.comparingDouble(each -> -weight.getOrDefault(each, 0.0))).toList()) {
            if (length + lines.get(id).length() < BUDGET) {
                length += lines.get(id).length() + 1;
                shown.add(id);
            }
        }
        return new Digest(lines.keySet().stream().filter(shown::contains).map(lines::get)
                .collect(Collectors.joining("\n")), shown, lines.size() - shown.size());
    }

    private static Stream<String> words(String text) {
        return NO_WORD.splitAsStream(text.toLowerCase(Locale.ROOT)).filter(word -> !word.isEmpty()).distinct();
    }
}
