package org.loom.narrative.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

import org.loom.facts.EventFact;
import org.loom.facts.Names;
import org.loom.narrative.Score;
import org.loom.narrative.Telling;

/** How far the cast's events are told from their places in time, after Bae and Young. */
final class Anachrony {
    private final List<EventFact> events;
    private final double[] displacements;
    private final double[] sums;
    private final int[] counts;

    Anachrony(Telling telling) {
        events = telling.events();
        int[] happens = ranks(event -> events.get(event).time());
        int[] told = ranks(telling::beat);
        Set<String> cast = new HashSet<>(telling.cast());
        displacements = new double[events.size()];
        sums = new double[events.size() + 1];
        counts = new int[events.size() + 1];
        for (int i = 0; i < events.size(); i++) {
            EventFact event = events.get(i);
            boolean focal = !Collections.disjoint(cast, event.actors()) || !Collections.disjoint(cast, event.targets());
            displacements[i] = focal ? Math.abs(happens[i] - told[i]) / Math.max(1.0, events.size() - 1) : 0;
            sums[i + 1] = sums[i] + displacements[i];
            counts[i + 1] = counts[i] + (focal ? 1 : 0);
        }
    }

    /** Ties go by the id that the event has in JSON, so that a world scores the same in both formats. */
    private int[] ranks(ToLongFunction<Integer> key) {
        List<Integer> order = IntStream.range(0, events.size()).boxed().sorted(
                Comparator.comparingLong(key).thenComparing(event -> Names.withoutPrefix(events.get(event).id())))
                .toList();
        int[] ranks = new int[order.size()];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[order.get(rank)] = rank;
        }
        return ranks;
    }

    /** The mean displacement of the cast's events from one position up to another. */
    double mean(int from, int to) {
        int count = counts[to] - counts[from];
        return count == 0 ? 0 : (sums[to] - sums[from]) / count;
    }

    List<Score.Part> parts(int from, int to, double scale) {
        return IntStream.range(from, to).filter(event -> displacements[event] > 0)
                .mapToObj(event -> new Score.Part(Score.Role.OUT_OF_ORDER, events.get(event).id(), null, null,
                        scale * displacements[event] / (counts[to] - counts[from])))
                .toList();
    }
}
