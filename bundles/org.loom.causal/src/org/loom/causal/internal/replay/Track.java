package org.loom.causal.internal.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

import org.loom.facts.SnapshotFact;
import org.loom.story.History;
import org.loom.story.Moment;

/**
 * One node's way through a branch. Its state changes only by snapshots, and they are kept, so that the branch written
 * out as a world has exactly this history.
 *
 * @param <S> its state
 */
public final class Track<S> {
    private final BiFunction<S, SnapshotFact, S> step;
    private final List<SnapshotFact> timeline = new ArrayList<>();
    private S initial;
    private S current;

    Track(S initial, BiFunction<S, SnapshotFact, S> step) {
        this.initial = initial;
        this.current = initial;
        this.step = step;
    }

    public S initial() {
        return initial;
    }

    public S current() {
        return current;
    }

    public List<SnapshotFact> timeline() {
        return Collections.unmodifiableList(timeline);
    }

    void apply(SnapshotFact snapshot) {
        timeline.add(snapshot);
        current = step.apply(current, snapshot);
    }

    /** Applies a change that canon does not have. One at the very start alters the initial state instead. */
    void impose(SnapshotFact snapshot, Moment moment) {
        S next = step.apply(current, snapshot);
        if (Objects.equals(next, current)) {
            return;
        }
        if (moment.equals(Moment.START)) {
            initial = next;
        } else {
            timeline.add(snapshot);
        }
        current = next;
    }

    /** Whether nothing has set this node apart from canon so far. */
    boolean follows(History.Entry<S> entry) {
        return current == entry.before();
    }

    /** Takes a canon change as it is, with the state that canon has already worked out. */
    void follow(History.Entry<S> entry) {
        timeline.add(entry.snapshot());
        current = entry.after();
    }

    /** Keeps, without applying it, the snapshot of an event that is still only possible. */
    void shelve(SnapshotFact snapshot) {
        timeline.add(snapshot);
    }
}
