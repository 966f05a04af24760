package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;
import org.loom.story.Story;
import org.loom.story.StoryState;

/**
 * The reader's guess at where one trait of a character ends: the mean of a Beta distribution that starts at what the
 * other characters are like, and that evidence draws toward the truth.
 */
public record TraitGuess(String character, String trait, double actual, double prior, double priorWeight,
        double salience) {
    private static final double CLIP = 0.01;
    private static final double NO_IDEA = 0.5;
    /** The first of these that is part of a trait's name gives its salience. */
    private static final List<Map.Entry<String, Double>> SALIENCE = List.of(Map.entry("ambition", 1.0),
            Map.entry("guilt", 0.95), Map.entry("vengeance", 0.95), Map.entry("despair", 0.95), Map.entry("love", 0.9),
            Map.entry("loyalty", 0.85), Map.entry("courage", 0.85), Map.entry("betrayal", 0.85),
            Map.entry("honesty", 0.8), Map.entry("morality", 0.8), Map.entry("rage", 0.75), Map.entry("fear", 0.75),
            Map.entry("trust", 0.7), Map.entry("patience", 0.6), Map.entry("wisdom", 0.6), Map.entry("pride", 0.6),
            Map.entry("compassion", 0.55), Map.entry("literacy", 0.3), Map.entry("fitness", 0.3),
            Map.entry("wealth", 0.3), Map.entry("health", 0.4));

    /** One for each trait that a member of the cast has when the last event is over. */
    static List<TraitGuess> of(Telling telling) {
        Story story = telling.story();
        StoryState end = telling.frontier(Long.MAX_VALUE);
        Map<String, DoubleSummaryStatistics> everyone = new HashMap<>();
        story.facts().entities().forEach(entity -> end.entity(entity.id()).traits().forEach((trait, level) -> everyone
                .computeIfAbsent(trait, unseen -> new DoubleSummaryStatistics()).accept(level.value())));
        ScoreSettings settings = telling.settings();
        List<TraitGuess> guesses = new ArrayList<>();
        telling.cast().forEach(id -> end.entity(id).traits().forEach((trait, level) -> {
            DoubleSummaryStatistics all = everyone.get(trait);
            long others = all.getCount() - 1;
            double prior = others < 2 ? NO_IDEA : (all.getSum() - level.value()) / others;
            String name = trait.toLowerCase(Locale.ROOT);
            double salience = SALIENCE.stream().filter(entry -> name.contains(entry.getKey())).findFirst()
                    .map(Map.Entry::getValue).orElse(settings.get(Tunable.SURPRISE_DEFAULT_TRAIT_SALIENCE));
            guesses.add(new TraitGuess(id, trait, level.value(), prior,
                    settings.get(Tunable.SURPRISE_PRIOR_PSEUDOCOUNT), salience));
        }));
        return guesses;
    }

    double after(double evidence) {
        return (priorWeight * prior + evidence * actual) / (priorWeight + evidence);
    }

    /** The divergence of one probability from another, saturated to lie from 0 to 1, times the salience. */
    double surprise(double from, double to) {
        double p = Math.max(CLIP, Math.min(1 - CLIP, to));
        double q = Math.max(CLIP, Math.min(1 - CLIP, from));
        double divergence = p * Math.log(p / q) + (1 - p) * Math.log((1 - p) / (1 - q));
        return salience * -Math.expm1(-Math.max(0, divergence));
    }
}
