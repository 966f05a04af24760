package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.loom.facts.EventFact;
import org.loom.narrative.Score;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Scorer;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;
import org.loom.story.StoryState;

/**
 * Dramatic irony, as the paper's equation has it: the share of the told events that a character does not know of, with
 * the blindest character counting most.
 */
final class Irony implements Scorer.Curve {
    private final Telling telling;
    private final ScoreSettings settings;
    private final List<BlindSpot> cast;
    private int revealed;
    private double toldIntensity;

    Irony(Telling telling, ScoringGraph graph) {
        this.telling = telling;
        settings = telling.settings();
        long[] times = telling.events().stream().mapToLong(EventFact::time).distinct().sorted().toArray();
        int[] slots = telling.events().stream().mapToInt(event -> Arrays.binarySearch(times, event.time())).toArray();
        cast = telling.cast().stream().map(id -> new BlindSpot(id, telling, graph, slots)).toList();
    }

    @Override
    public Score at(long beat, boolean explain) {
        for (int count = telling.revealed(beat); revealed < count; revealed++) {
            toldIntensity += telling.events().get(revealed).intensity();
        }
        if (toldIntensity == 0 || cast.isEmpty()) {
            return Score.of(0, List.of());
        }
        StoryState frontier = telling.frontier(beat);
        double[] gaps = new double[cast.size()];
        int blindest = 0;
        for (int i = 0; i < gaps.length; i++) {
            cast.get(i).advance(revealed, frontier);
            gaps[i] = scale(cast.get(i)) * cast.get(i).mass(beat);
            blindest = gaps[i] > gaps[blindest] ? i : blindest;
        }
        double beta = settings.get(Tunable.IRONY_AGGREGATOR_BETA);
        double raw = beta * gaps[blindest] + (1 - beta) * Arrays.stream(gaps).sum() / gaps.length;
        List<Score.Part> parts = new ArrayList<>();
        for (int i = 0; explain && i < gaps.length; i++) {
            double share = (i == blindest ? beta : 0) + (1 - beta) / gaps.length;
            parts.addAll(cast.get(i).parts(beat, scale(cast.get(i)) * share / Math.max(1, raw)));
        }
        return Score.of(Math.min(1, raw), parts);
    }

    /** A character who drives the plot counts for more than a bystander. */
    private double scale(BlindSpot character) {
        return Math.min(settings.get(Tunable.IRONY_ACTION_WEIGHT_CAP),
                1 + settings.get(Tunable.IRONY_ACTION_ALPHA) * character.deeds())
                / (toldIntensity + settings.get(Tunable.IRONY_SURFACE_K));
    }
}
