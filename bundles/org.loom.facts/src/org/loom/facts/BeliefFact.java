package org.loom.facts;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Evidence;

/**
 * What someone holds true of a node.
 *
 * @param established the fabula time from which it is held
 * @param event the event through which it came
 * @param channel the channel over which it came
 * @param mistaken the author says that it is false
 */
public record BeliefFact(String target, String text, double confidence, double inertia, long established,
        @Nullable String event, @Nullable String channel, Evidence evidence, boolean mistaken,
        @Nullable String proposition, String extra, Origin origin) {

    @Internal
    public BeliefFact revised(double newConfidence, double newInertia) {
        return new BeliefFact(target, text, newConfidence, newInertia, established, event, channel, evidence, mistaken,
                proposition, extra, origin);
    }
}
