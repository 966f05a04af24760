package org.loom.causal;

import org.loom.model.Axis;

/** A relationship axis that was moved by an event that canon does not have. */
public record SocialMutation(String sourceEntityId, String targetEntityId, Axis metric, double oldValue,
        double newValue, double impact, double inertia, double shift, long fabulaTime, String triggeredBy) {
}
