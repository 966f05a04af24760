package org.loom.facts;

import java.util.Map;

import org.loom.model.Axis;
import org.loom.model.Evidence;

/** How the source stands toward the target. {@link AxisHistory} gives the values over time. */
public record RelationshipFact(String source, String target, Map<Axis, Metric> metrics, Meta meta) {

    /**
     * One axis.
     *
     * @param last the value is the one at the end of the story, as JSON stores it, and not the one before it
     * @param updated the fabula time of its last change
     * @param observed false for a placeholder
     */
    public record Metric(double value, boolean last, double inertia, Evidence evidence, long updated,
            boolean observed, String extra, Origin origin) {
        public static final double DEFAULT_INERTIA = 0.3;
    }

    public RelationshipFact {
        metrics = Ordered.copyOf(metrics);
    }
}
