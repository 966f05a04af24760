package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.loom.facts.EdgeFact;
import org.loom.facts.Numbers;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Scorer;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;

/**
 * Surprise, as the paper has it. The cumulative form is how far the reader's guesses at the cast's final traits still
 * are from the truth. The local form is Itti and Baldi's: how far the latest beat has moved those guesses. Both add a
 * term for events that are told out of order.
 */
final class Surprise implements Scorer.Curve {
    private final Telling telling;
    private final boolean local;
    private final List<TraitGuess> guesses;
    private final Anachrony anachrony;
    private final double traitScale;
    /** For each of the cast, the evidence in the first so many events. */
    private final Map<String, double[]> evidence = new HashMap<>();

    Surprise(Telling telling, boolean local) {
        this.telling = telling;
        this.local = local;
        guesses = TraitGuess.of(telling);
        anachrony = new Anachrony(telling);
        double salience = guesses.stream().mapToDouble(TraitGuess::salience).sum();
        traitScale = salience == 0 ? 0 : telling.settings().get(Tunable.SURPRISE_TRAIT_KL_WEIGHT) / salience;
        Map<String, Integer> positions = new HashMap<>();
        telling.events().forEach(event -> positions.put(event.id(), positions.size()));
        telling.cast().forEach(id -> evidence.put(id, evidenceAbout(id, positions)));
    }

    private double[] evidenceAbout(String character, Map<String, Integer> positions) {
        double[] sums = new double[positions.size() + 1];
        ScoreSettings settings = telling.settings();
        double asSource = settings.published() ? 0 : settings.get(Tunable.SURPRISE_SOURCE_EDGE_WEIGHT);
        telling.story().edgesInto(character).stream().filter(edge -> positions.containsKey(edge.source()))
                .forEach(edge -> sums[positions.get(edge.source()) + 1] += EdgeFact.weightOf(edge.evidence()));
        telling.story().edgesFrom(character).stream().filter(edge -> positions.containsKey(edge.target())).forEach(
                edge -> sums[positions.get(edge.target()) + 1] += asSource * EdgeFact.weightOf(edge.evidence()));
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    @Override
    public Score at(long beat, boolean explain) {
        if (guesses.isEmpty()) {
            return Score.of(0, List.of());
        }
        int to = telling.revealed(beat);
        int from = local && beat > Long.MIN_VALUE ? telling.revealed(beat - 1) : 0;
        double weight = telling.settings().get(Tunable.SURPRISE_ANACHRONY_WEIGHT);
        double value = weight * anachrony.mean(from, to);
        List<Score.Part> parts = new ArrayList<>(explain ? anachrony.parts(from, to, weight) : List.of());
        for (TraitGuess guess : guesses) {
            double[] sums = evidence.get(guess.character());
            double amount = traitScale * (local ? guess.surprise(guess.after(sums[from]), guess.after(sums[to]))
                    : guess.surprise(guess.after(sums[to]), guess.actual()));
            value += amount;
            if (explain && amount > 0) {
                explain(guess, amount, from, to, parts);
            }
        }
        return Score.of(Numbers.unit(value), parts);
    }

    private void explain(TraitGuess guess, double amount, int from, int to, List<Score.Part> parts) {
        if (!local) {
            parts.add(new Score.Part(Score.Role.UNEXPECTED_TRAIT, Emotion.lastSetBy(telling.story(), guess.character(),
                    guess.trait(), telling.frontier(Long.MAX_VALUE).time()), guess.character(), guess.trait(), amount));
            return;
        }
        double[] sums = evidence.get(guess.character());
        for (int event = from; event < to; event++) {
            parts.add(new Score.Part(Score.Role.REVISION, telling.events().get(event).id(), guess.character(),
                    guess.trait(), amount * (sums[event + 1] - sums[event]) / (sums[to] - sums[from])));
        }
    }
}
