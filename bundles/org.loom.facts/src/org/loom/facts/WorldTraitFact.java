package org.loom.facts;

import java.util.List;

/** A standing pressure on everyone, as it is before the story, and its changes. */
public record WorldTraitFact(String id, String label, String description, String category, LevelFact magnitude,
        List<String> domains, List<SnapshotFact> timeline, List<WaiverFact> waivers, Meta meta) implements NodeFact {

    public WorldTraitFact {
        domains = List.copyOf(domains);
        timeline = List.copyOf(timeline);
        waivers = List.copyOf(waivers);
    }

    @Override
    public NodeKind family() {
        return NodeKind.WORLD_TRAIT;
    }
}
