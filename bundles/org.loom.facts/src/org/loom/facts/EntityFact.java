package org.loom.facts;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Status;

/**
 * A character, as they are before the story, and their changes.
 *
 * @param location null if the author names none
 */
public record EntityFact(String id, String label, @Nullable String location, Status status,
        Map<String, LevelFact> traits, List<BeliefFact> beliefs, List<String> constants, List<SnapshotFact> timeline,
        List<WaiverFact> waivers, Meta meta) implements NodeFact {

    public EntityFact {
        traits = Ordered.copyOf(traits);
        beliefs = List.copyOf(beliefs);
        constants = List.copyOf(constants);
        timeline = List.copyOf(timeline);
        waivers = List.copyOf(waivers);
    }

    @Override
    public NodeKind family() {
        return NodeKind.ENTITY;
    }
}
