package org.loom.story;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BeliefFact;
import org.loom.facts.Internal;
import org.loom.model.Evidence;
import org.loom.model.Status;

/** A character at one moment, as results show them. */
public record Portrait(Status status, @Nullable String location, Map<String, Double> traits, List<Belief> beliefs) {

    /** A belief, under the names that the JSON format gives its fields. */
    public record Belief(String targetId, String perceivedState, double confidence, double inertia,
            long establishedAtFabula, @Nullable String acquiredViaEventId, @Nullable String acquiredViaChannelId,
            Evidence evidenceStrength) {

        @Internal
        public static Belief of(BeliefFact belief) {
            return new Belief(belief.target(), belief.text(), belief.confidence(), belief.inertia(),
                    belief.established(), belief.event(), belief.channel(), belief.evidence());
        }
    }

    @Internal
    public static Portrait of(EntityState state) {
        Map<String, Double> traits = new LinkedHashMap<>();
        state.traits().forEach((name, level) -> traits.put(name, level.value()));
        return new Portrait(state.status(), state.location(), Collections.unmodifiableMap(traits),
                state.beliefs().stream().map(Belief::of).toList());
    }
}
