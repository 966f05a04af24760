package org.loom.causal.internal.plan;

import java.util.List;

import com.google.common.primitives.ImmutableIntArray;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.story.EntityState;
import org.loom.story.Histories;
import org.loom.story.History;
import org.loom.story.Moment;
import org.loom.story.ObjectState;
import org.loom.story.WorldTraitState;

/** One thing that a replay does. Steps of one moment go in the order that they are declared here. */
public sealed interface Step {

    Moment moment();

    /** A snapshot of a character. */
    record EntityChange(Moment moment, String id, History.Entry<EntityState> entry) implements Step {
    }

    /** A snapshot of an object. */
    record ObjectChange(Moment moment, String id, History.Entry<ObjectState> entry) implements Step {
    }

    /** A snapshot of a world trait. */
    record WorldChange(Moment moment, String id, History.Entry<WorldTraitState> entry) implements Step {
    }

    /** A social mutation. */
    record AxisChange(Moment moment, AxisKey key, Histories.AxisEntry entry) implements Step {
    }

    /** The mutation edges from a possible event into a character or a world trait. */
    record Push(Moment moment, String event, String target, List<EdgeFact> edges) implements Step {
    }

    /**
     * The ambient edges that reach a character at one time.
     *
     * @param circular whether the character sways, at that same time, someone who sways them
     */
    record Sway(Moment moment, String target, List<EdgeFact> edges, boolean circular) implements Step {
    }

    /**
     * An event occurs, or does not.
     *
     * @param necessary the ranks of the equation's necessary parents, the latest first
     */
    record Happening(Moment moment, Equation equation, ImmutableIntArray necessary) implements Step {
    }
}
