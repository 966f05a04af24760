package org.loom.narrative;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import org.loom.facts.Internal;
import org.loom.facts.Numbers;
import org.loom.story.Story;

/** The paper's audit of several worlds: the range of each score, and the shapes that theory predicts. */
@Internal
public record Corpus(List<Scale> scales, List<Signature> signatures) {
    private static final int ANCHORS = 7;

    /**
     * One score over all worlds and anchors at which it applies. With no such sample, its figures are NaN.
     */
    public record Scale(String score, int samples, double min, double median, double mean, double max) {
    }

    /**
     * The shapes of one world's curves at its anchors.
     *
     * @param mysteryFalls it ends lower than it starts
     * @param mysteryNeverRises from one anchor to the next
     * @param ironyRisesAndFalls its peak is above both its start and its end
     */
    public record Signature(boolean mysteryFalls, boolean mysteryNeverRises, boolean ironyRisesAndFalls,
            boolean suspenseEndsAtZero) {
        static Signature of(ScoreTable table) {
            if (table.rows().isEmpty()) {
                return new Signature(false, false, false, false);
            }
            double[] mystery = tidy(table, Effect.MYSTERY);
            double[] irony = tidy(table, Effect.DRAMATIC_IRONY);
            int last = mystery.length - 1;
            return new Signature(mystery[last] < mystery[0],
                    IntStream.range(0, last).allMatch(i -> mystery[i + 1] <= mystery[i]),
                    Arrays.stream(irony).anyMatch(value -> value > irony[0] && value > irony[last]),
                    tidy(table, Effect.SUSPENSE)[last] == 0);
        }

        private static double[] tidy(ScoreTable table, Effect effect) {
            return Arrays.stream(table.curve(effect.key())).map(Numbers::tidy).toArray();
        }
    }

    public Corpus {
        scales = List.copyOf(scales);
        signatures = List.copyOf(signatures);
    }

    /** Seven evenly spaced anchors from the first to the last, or all if there are fewer. */
    public static List<Long> anchors(Story story, ScoreAxis axis) {
        List<Long> all = Scores.anchors(story, axis);
        return all.size() <= ANCHORS ? all : IntStream.range(0, ANCHORS)
                .mapToObj(i -> all.get((int) Math.round(i * (all.size() - 1.0) / (ANCHORS - 1)))).toList();
    }

    /** From one table of all scores for each world. The signatures are in the same order. */
    public static Corpus of(List<ScoreTable> worlds) {
        return new Corpus(worlds.stream().flatMap(table -> table.names().stream()).distinct()
                .map(name -> scale(name, worlds)).toList(), worlds.stream().map(Signature::of).toList());
    }

    private static Scale scale(String name, List<ScoreTable> worlds) {
        double[] values = worlds.stream().flatMapToDouble(table -> Arrays.stream(table.curve(name)))
                .filter(Double::isFinite).toArray();
        if (values.length == 0) {
            return new Scale(name, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        Stats stats = Stats.of(values);
        return new Scale(name, values.length, stats.min(), Quantiles.median().compute(values), stats.mean(),
                stats.max());
    }
}
