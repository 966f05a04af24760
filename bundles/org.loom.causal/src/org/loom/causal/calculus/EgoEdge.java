package org.loom.causal.calculus;

import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Axis;
import org.loom.model.Modality;

/** An edge of an ego graph. */
public sealed interface EgoEdge {

    /** The paper's seven kinds. */
    enum Kind {
        LOCATED_IN, OWNED_BY, CAUSAL, RELATIONSHIP, CONNECTED_TO, COMMUNICATING_WITH, EAVESDROPPED_BY
    }

    Kind kind();

    String source();

    String target();

    /** From a character or an object to its place, or from an object to its owner. */
    record Position(Kind kind, String source, String target) implements EgoEdge {
    }

    /** A written causal edge that has taken effect. */
    record Cause(Kind kind, String source, String target, Modality modality, String mechanism, double force,
            @Nullable String trait, @Nullable Double delta, @Nullable String counterpart) implements EgoEdge {
    }

    /** How the source stands toward the target, by axis. */
    record Stance(Kind kind, String source, String target, Map<Axis, Double> axes) implements EgoEdge {
    }

    /** A way between two places. */
    record Way(Kind kind, String source, String target, boolean twoWay, boolean locked, @Nullable String barrier)
            implements EgoEdge {
    }

    /**
     * From someone who can speak on a channel to someone who can hear it, or from an utterance to someone who
     * overheard it.
     *
     * @param intelligibility for the target
     */
    record Hearing(Kind kind, String source, String target, String channel, double intelligibility)
            implements EgoEdge {
    }
}
