package org.loom.dsl.internal.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the keyword that a word was meant to be. Stricter than for names, as keywords are short and many. */
final class Spelling {

    private static final int SHORT = 5;

    /** What authors write when they guess, and the keywords that they may mean. */
    private static final Map<String, List<String>> SYNONYMS = Map.ofEntries(
            Map.entry("character", List.of("entity")), Map.entry("person", List.of("entity")),
            Map.entry("place", List.of("location", "at")), Map.entry("location", List.of("at")),
            Map.entry("in", List.of("at")), Map.entry("item", List.of("object")),
            Map.entry("thing", List.of("object")), Map.entry("event", List.of("outcome")),
            Map.entry("action", List.of("choice")), Map.entry("import", List.of("include")),
            Map.entry("if", List.of("when")), Map.entry("cause", List.of("because")),
            Map.entry("requires", List.of("needs")), Map.entry("actor", List.of("by")),
            Map.entry("target", List.of("on")), Map.entry("speaker", List.of("from")),
            Map.entry("dies", List.of("dead")), Map.entry("knows", List.of("believes")),
            Map.entry("takes", List.of("has")), Map.entry("gets", List.of("has")),
            Map.entry("loses", List.of("drops")), Map.entry("story", List.of("world")));

    private Spelling() {
    }

    static Optional<String> nearest(String word, List<String> keywords) {
        String wanted = word.toLowerCase(Locale.ROOT);
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(wanted.length() < SHORT ? 1 : 2);
        return SYNONYMS.getOrDefault(wanted, List.of()).stream().filter(keywords::contains).findFirst()
                .or(() -> keywords.stream().filter(keyword -> !keyword.equals(word) && wanted.length() > 1
                        && distance.apply(wanted, keyword) >= 0)
                        .min(Comparator.comparingInt(keyword -> distance.apply(wanted, keyword))));
    }
}
