package org.loom.narrative.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

import org.loom.narrative.Telling;
import org.loom.narrative.Tunable;

/** What each event weighs in suspense. An untold one grows heavier with each of its ancestors that is told. */
final class Foreshadowing {
    private final ScoringGraph graph;
    private final double alpha;
    private final double cap;
    private final double[] bare;
    private final double[] weights;
    private final int[] toldAncestors;
    private final int[] lastSource;
    private int revealed;

    Foreshadowing(Telling telling, ScoringGraph graph) {
        this.graph = graph;
        alpha = telling.settings().get(Tunable.SUSPENSE_PERSISTENCE_ALPHA);
        cap = telling.settings().get(Tunable.SUSPENSE_PERSISTENCE_CAP);
        bare = new double[telling.events().size()];
        Arrays.setAll(bare, event -> graph.chance(event) * graph.kind(event).salience());
        weights = bare.clone();
        toldAncestors = new int[graph.size()];
        lastSource = new int[graph.size()];
        Arrays.fill(lastSource, -1);
    }

    void advance(int count) {
        for (; revealed < count; revealed++) {
            weights[revealed] = bare[revealed];
            if (alpha > 0) {
                spread(revealed);
            }
        }
    }

    /** A node at the cap has passed as much on to all that follows it, so each node is visited only a few times. */
    private void spread(int source) {
        Deque<Integer> open = new ArrayDeque<>(List.of(source));
        lastSource[source] = source;
        while (!open.isEmpty()) {
            for (int effect : graph.effects(open.pop()).nodes()) {
                if (lastSource[effect] != source && 1 + alpha * toldAncestors[effect] < cap) {
                    lastSource[effect] = source;
                    toldAncestors[effect]++;
                    open.push(effect);
                    if (effect > source && graph.isEvent(effect)) {
                        weights[effect] = bare[effect] * Math.min(cap, 1 + alpha * toldAncestors[effect]);
                    }
                }
            }
        }
    }

    boolean isTold(int event) {
        return event < revealed;
    }

    double weight(int event) {
        return weights[event];
    }
}
