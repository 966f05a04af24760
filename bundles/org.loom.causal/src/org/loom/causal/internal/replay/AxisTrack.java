package org.loom.causal.internal.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.story.Moment;

/** One relationship axis's way through a branch. */
public final class AxisTrack {

    /**
     * The value after a change.
     *
     * @param edge null if no event made the change: an intervention or the evidence did
     */
    public record Change(long time, @Nullable EdgeFact edge, double value) {
    }

    private final List<Change> changes = new ArrayList<>();
    private double initial;
    private double current;
    private boolean diverged;

    AxisTrack(double initial) {
        this.initial = initial;
        this.current = initial;
    }

    public double initial() {
        return initial;
    }

    public double current() {
        return current;
    }

    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    /** Whether its history is no longer canon's. */
    public boolean diverged() {
        return diverged;
    }

    void diverge() {
        diverged = true;
    }

    void apply(Moment moment, EdgeFact edge, double value) {
        changes.add(new Change(moment.time(), edge, value));
        current = value;
    }

    void impose(Moment moment, double value) {
        if (value == current) {
            return;
        }
        if (moment.equals(Moment.START)) {
            initial = value;
        } else {
            changes.add(new Change(moment.time(), null, value));
        }
        current = value;
        diverged = true;
    }
}
