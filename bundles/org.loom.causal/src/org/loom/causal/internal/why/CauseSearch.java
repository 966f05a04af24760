package org.loom.causal.internal.why;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import com.google.common.base.Suppliers;
import org.loom.causal.calculus.ActualCauses;

/** Finds the sets of events that meet AC2 and AC3. Each instance answers one question. */
final class CauseSearch {
    private final Cone cone;
    private final Trials trials;
    private final Supplier<WitnessSearch> search;
    private final List<Trial> found = new ArrayList<>();
    private ActualCauses.Coverage coverage = ActualCauses.Coverage.SOME;

    CauseSearch(Cone cone, int budget) {
        this.cone = cone;
        trials = new Trials(cone, new Budget(budget));
        search = Suppliers.memoize(() -> new WitnessSearch(trials));
    }

    /** The smallest first, and among those of one size the latest. */
    List<Trial> causes() {
        try {
            singles();
            coverage = ActualCauses.Coverage.ALL_SINGLE;
            for (Optional<Trial> next = search.get().within(cone.events()); next.isPresent();
                    next = search.get().within(cone.events())) {
                keep(smallest(next.get()));
            }
            coverage = ActualCauses.Coverage.ALL;
            return sorted();
        } catch (Budget.Spent spent) {
            return sorted();
        }
    }

    ActualCauses.Coverage coverage() {
        return coverage;
    }

    boolean metLoop() {
        return search.get().metLoop();
    }

    /** A cause among these events, if they meet AC2. They are a cause themselves just if it is all of them. */
    Optional<Trial> causeAmong(BitSet events) throws Budget.Spent {
        Optional<Trial> trial = search.get().within(events);
        return trial.isEmpty() ? trial : Optional.of(trials.plainest(smallest(trial.get())));
    }

    /** But-for causes need no solver, so they come first. */
    private void singles() throws Budget.Spent {
        BitSet rest = new BitSet();
        for (int event : cone.candidates()) {
            trials.attempt(only(event), new BitSet()).ifPresentOrElse(this::keep, () -> rest.set(event));
        }
        for (int event = rest.length() - 1; event >= 0; event = rest.previousSetBit(event - 1)) {
            search.get().within(only(event)).ifPresent(this::keep);
        }
    }

    private Trial smallest(Trial trial) throws Budget.Spent {
        Trial best = trial;
        for (int event : trial.flipped().stream().toArray()) {
            if (best.flipped().get(event)) {
                BitSet fewer = (BitSet) best.flipped().clone();
                fewer.clear(event);
                best = search.get().within(fewer).orElse(best);
            }
        }
        return best;
    }

    private void keep(Trial cause) {
        found.add(trials.plainest(cause));
        search.get().exclude(cause.flipped());
    }

    private List<Trial> sorted() {
        return found.stream().sorted(Comparator.<Trial>comparingInt(trial -> trial.flipped().cardinality())
                .thenComparing(trial -> trial.flipped().stream().map(rank -> -rank).sorted().toArray(),
                        Arrays::compare))
                .toList();
    }

    private static BitSet only(int event) {
        BitSet events = new BitSet();
        events.set(event);
        return events;
    }
}
