package org.loom.api.projects;

import java.util.List;
import java.util.Map;

import com.google.gson.JsonElement;
import org.eclipse.jdt.annotation.Nullable;

/** Changes to a world, in the terms of the JSON format. Every part may be missing. */
public record WorldPatch(@Nullable Map<String, String> eventRenames, @Nullable Map<String, String> channelRenames,
        @Nullable Map<String, String> nodeRenames, @Nullable List<String> dropEventIds,
        @Nullable List<String> dropChannelIds, @Nullable List<String> dropNodeIds,
        @Nullable Map<String, Map<String, JsonElement>> updateEventFields,
        @Nullable Map<String, String> updateEntityLocation,
        @Nullable Map<String, List<Snapshot>> addStateTimelineEntries, @Nullable List<Causal> addCausalEdges,
        @Nullable List<Causal> dropCausalEdges, @Nullable List<Social> addSocialEdges,
        @Nullable List<Social> dropSocialEdges, @Nullable List<Spatial> addSpatialEdges,
        @Nullable List<Spatial> dropSpatialEdges, @Nullable Map<String, Channel> addChannels, @Nullable String notes) {

    /** A causal edge. To drop one, its ends are enough. */
    public record Causal(String sourceId, String targetId, @Nullable String causalityType, @Nullable String mechanism,
            @Nullable Double causalForce, @Nullable String evidenceStrength, @Nullable String necessity,
            @Nullable Long fabulaTime, @Nullable Long propagationDelay, @Nullable String traitTarget,
            @Nullable Double traitDelta, @Nullable String relCounterpartId) {
    }

    /** @param metrics by axis, before the story */
    public record Social(String sourceEntityId, String targetEntityId, @Nullable Map<String, Level> metrics) {
    }

    /** A trait or an axis. */
    public record Level(double value, @Nullable Double inertia, @Nullable String evidenceStrength) {
    }

    /** A path. */
    public record Spatial(String sourceId, String targetId, @Nullable Boolean bidirectional, boolean isLocked,
            @Nullable String barrierItemId, @Nullable Long establishedAtFabula, @Nullable Long destroyedAtFabula) {
    }

    /** A channel. */
    public record Channel(@Nullable String name, @Nullable String medium, List<String> participantIds,
            @Nullable String directionality, @Nullable Map<String, Double> intelligibility,
            @Nullable Long establishedAtFabula, @Nullable Long terminatedAtFabula, @Nullable String evidenceStrength) {
    }

    /** New values of a character, from one time on. */
    public record Snapshot(long fabulaTime, @Nullable String triggeredBy, @Nullable Map<String, Level> traits,
            @Nullable String status, @Nullable String locationId, @Nullable List<Belief> beliefsAdded,
            @Nullable List<String> beliefsInvalidated) {
    }

    /** A belief. */
    public record Belief(String targetId, String perceivedState, @Nullable Double confidence,
            @Nullable Double inertia) {
    }
}
