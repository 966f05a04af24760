package org.loom.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

import org.loom.facts.Internal;
import org.loom.facts.NodeFact;
import org.loom.facts.SnapshotFact;
import org.loom.model.Branch;

/**
 * The recorded changes of a character, an object or a world trait, in the order that they apply.
 *
 * @param <S> its state
 */
@Internal
public record History<S>(S initial, List<Entry<S>> entries) {

    /**
     * One snapshot, with the canon state on both sides of it.
     *
     * @param canon false if a possible event triggers it, so that canon passes it by
     */
    public record Entry<S>(Moment moment, SnapshotFact snapshot, boolean canon, S before, S after) {
    }

    public History {
        entries = List.copyOf(entries);
    }

    static <S> History<S> of(NodeFact node, S initial, BiFunction<S, SnapshotFact, S> step, Chronology chronology) {
        List<SnapshotFact> snapshots = new ArrayList<>(node.timeline());
        snapshots.sort(Comparator.comparingLong(SnapshotFact::time));
        List<Entry<S>> entries = new ArrayList<>();
        S state = initial;
        Moment moment = Moment.START;
        for (SnapshotFact snapshot : snapshots) {
            if (snapshot.meta().branch() == Branch.SHADOW && node.meta().branch() == Branch.FACTUAL) {
                continue;
            }
            // Ties keep file order, so a snapshot never overtakes the one written before it.
            moment = moment.orLater(chronology.momentOf(snapshot.time(), snapshot.trigger()));
            boolean canon = !chronology.isPossible(snapshot.trigger());
            S next = canon ? step.apply(state, snapshot) : state;
            entries.add(new Entry<>(moment, snapshot, canon, state, next));
            state = next;
        }
        return new History<>(initial, entries);
    }

    /** The canon state once every change up to and at the moment has applied. */
    public S at(Moment moment) {
        int low = 0;
        int high = entries.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entries.get(middle).moment().compareTo(moment) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? initial : entries.get(low - 1).after();
    }
}
