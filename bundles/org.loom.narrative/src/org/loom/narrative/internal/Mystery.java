package org.loom.narrative.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

import org.loom.narrative.Score;
import org.loom.narrative.ScoreSettings;
import org.loom.narrative.Scorer;
import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;

/**
 * Sternberg's curiosity, as the paper's mystery equation has it: of the causes behind the cast and behind what they
 * have been seen to do and suffer, the weighted share that is still untold.
 */
final class Mystery implements Scorer.Curve {
    private record Weighted(Ancestry.Causes causes, double nearness) {
    }

    private final Telling telling;
    private final ScoringGraph graph;
    private final Ancestry ancestry;
    private final double tau;
    private final List<Weighted> characters;
    private final BitSet focal = new BitSet();
    /** The ancestors of the events that are recent enough to count. */
    private final NavigableMap<Integer, Ancestry.Causes> recent = new TreeMap<>();

    Mystery(Telling telling, ScoringGraph graph) {
        this.telling = telling;
        this.graph = graph;
        ScoreSettings settings = telling.settings();
        tau = settings.get(Tunable.MYSTERY_PROXIMITY_TAU_SYUZHET);
        ancestry = new Ancestry(graph, (int) settings.get(Tunable.MYSTERY_PATH_DECAY_DEPTH), !settings.published());
        characters = telling.cast().stream().map(id -> new Weighted(ancestry.of(graph.number(id)), 1))
                .filter(effect -> effect.causes().total() > 0).toList();
        telling.cast().forEach(id -> graph.scenesOf(id).forEach(focal::set));
    }

    @Override
    public Score at(long beat, boolean explain) {
        int revealed = telling.revealed(beat);
        List<Weighted> effects = effects(beat, revealed);
        double hidden = 0;
        double total = 0;
        for (Weighted effect : effects) {
            hidden += effect.nearness() * effect.causes().tails()[effect.causes().firstHidden(revealed)];
            total += effect.nearness() * effect.causes().total();
        }
        return total == 0 ? Score.of(0, List.of())
                : Score.of(hidden / total, explain ? parts(effects, revealed, total) : List.of());
    }

    private List<Weighted> effects(long beat, int revealed) {
        List<Weighted> effects = new ArrayList<>(characters);
        double origin = beat;
        int event = focal.previousSetBit(revealed - 1);
        for (; event >= 0; event = focal.previousSetBit(event - 1)) {
            if (effects.isEmpty()) {
                // Only ratios matter, so fading may start at the first effect that counts, however old it is.
                origin = telling.beat(event);
            }
            double age = origin - telling.beat(event);
            if (age > Decay.HORIZON * tau) {
                break;
            }
            Ancestry.Causes causes = recent.computeIfAbsent(event, ancestry::of);
            if (causes.total() > 0) {
                effects.add(new Weighted(causes, Decay.after(age, tau)));
            } else {
                focal.clear(event);
            }
        }
        recent.headMap(event, true).clear();
        return effects;
    }

    private List<Score.Part> parts(List<Weighted> effects, int revealed, double total) {
        Map<Integer, Double> shares = new TreeMap<>();
        for (Weighted effect : effects) {
            Ancestry.Causes causes = effect.causes();
            for (int i = causes.firstHidden(revealed); i < causes.nodes().length; i++) {
                double mass = causes.tails()[i] - causes.tails()[i + 1];
                shares.merge(causes.nodes()[i], effect.nearness() * mass / total, Double::sum);
            }
        }
        return shares.entrySet().stream().map(share -> new Score.Part(Score.Role.HIDDEN_CAUSE,
                graph.id(share.getKey()), null, null, share.getValue())).toList();
    }
}
