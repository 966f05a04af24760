package org.loom.facts;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;

/** A thing, as it is before the story, and its changes. */
public record ObjectFact(String id, String label, @Nullable String location, @Nullable String owner,
        Map<String, String> properties, List<Affordance> affordances, List<SnapshotFact> timeline,
        List<WaiverFact> waivers, Meta meta) implements NodeFact {

    /** Something that can be done with the object. */
    public record Affordance(String action, String targetType, String extra) {
    }

    public ObjectFact {
        properties = Ordered.copyOf(properties);
        affordances = List.copyOf(affordances);
        timeline = List.copyOf(timeline);
        waivers = List.copyOf(waivers);
    }

    @Override
    public NodeKind family() {
        return NodeKind.OBJECT;
    }
}
