package org.loom.api.reading;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

import org.apache.commons.text.similarity.LevenshteinDistance;
import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.LocationFact;
import org.loom.facts.Names;
import org.loom.facts.NodeFact;
import org.loom.facts.WorldTraitFact;
import org.loom.model.EventKind;

/** Finds nodes by words that are only roughly right. */
public final class Search {
    private static final double LEAST = 0.3;
    /** Two words that are less alike than this are different words. */
    private static final double SAME_WORD = 0.7;
    private static final double IN_DETAIL = 0.75;
    private static final int STEM = 4;
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** What to look among. An utterance is also an event. */
    public enum Type {
        ENTITY, LOCATION, EVENT, UTTERANCE, OBJECT, WORLD_TRAIT, CHANNEL
    }

    /** @param similarity from 0.3 to 1, where 1 is the whole name */
    public record Hit(String id, Type nodeType, String name, double similarity) {
    }

    private Search() {
    }

    /** Best first. Names count for more than descriptions and what is said. */
    public static List<Hit> of(World world, String query, @Nullable Type type) {
        List<String> wanted = words(query);
        if (wanted.isEmpty()) {
            throw new BadInputException("A search needs a word to look for.");
        }
        return world.facts().nodes().stream()
                .filter(node -> type == null || type == typeOf(node) || type.name().equals(node.family().name()))
                .map(node -> new Hit(node.id(), typeOf(node), node.label(), node.id().equalsIgnoreCase(query) ? 1
                        : Math.max(Math.max(fit(wanted, node.label()), fit(wanted, Names.words(node.id()))),
                                IN_DETAIL * fit(wanted, node.label() + " " + detail(node)))))
                .filter(hit -> hit.similarity() > LEAST)
                .sorted(Comparator.comparingDouble(Hit::similarity).reversed()).toList();
    }

    private static Type typeOf(NodeFact node) {
        return node instanceof EventFact event && event.kind() == EventKind.UTTERANCE ? Type.UTTERANCE
                : Type.valueOf(node.family().name());
    }

    private static String detail(NodeFact node) {
        if (node instanceof EventFact event) {
            return Objects.toString(event.speech().content(), "");
        }
        return node instanceof LocationFact place ? place.description()
                : node instanceof WorldTraitFact trait ? trait.description() : "";
    }

    /** How much of the query the text has, with long words weighing more; a text with little else fits better. */
    private static double fit(List<String> wanted, String text) {
        List<String> words = words(text);
        double found = wanted.stream().mapToDouble(word -> word.length()
                * words.stream().mapToDouble(other -> likeness(word, other)).max().orElse(0)).sum();
        return found == 0 ? 0 : found / letters(wanted) * (0.8 + 0.2 * Math.min(1, found / letters(words)));
    }

    private static double likeness(String word, String other) {
        double alike = 1 - (double) LevenshteinDistance.getDefaultInstance().apply(word, other)
                / Math.max(word.length(), other.length());
        // Chinese and Japanese have no spaces, so there a word is a part of a longer run.
        boolean part = (word.length() >= STEM || Character.isIdeographic(word.codePointAt(0))) && other.contains(word);
        return Math.max(alike >= SAME_WORD ? alike : 0, part ? SAME_WORD : 0);
    }

    private static int letters(List<String> words) {
        return words.stream().mapToInt(String::length).sum();
    }

    private static List<String> words(String text) {
        return NO_WORD.splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "").toLowerCase(Locale.ROOT)).filter(word -> !word.isEmpty()).toList();
    }
}
