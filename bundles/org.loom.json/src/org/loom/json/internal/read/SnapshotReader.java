package org.loom.json.internal.read;

import java.util.List;

import org.loom.facts.LevelFact;
import org.loom.facts.NodeKind;
import org.loom.facts.SnapshotFact;
import org.loom.json.internal.Shape;
import org.loom.model.Branch;
import org.loom.model.Status;

/** Reads the timeline of a character, an object or a world trait. */
final class SnapshotReader {
    private static final String TIED_TO = "::";

    private SnapshotReader() {
    }

    static List<SnapshotFact> timeline(Fields node, NodeKind family) {
        Branch owners = "shadow".equals(node.peek("world_id").text().orElse("")) ? Branch.SHADOW : Branch.FACTUAL;
        return node.optional("state_timeline").objects(Shape.SNAPSHOT, json -> new SnapshotFact(
                json.required("fabula_time").whole().orElse(0L), json.id("triggered_by"),
                family == NodeKind.WORLD_TRAIT ? null : json.id("location_id"),
                family == NodeKind.ENTITY ? ofEntity(json) : SnapshotFact.OfEntity.NONE,
                family == NodeKind.OBJECT ? ofObject(json) : SnapshotFact.OfObject.NONE,
                family == NodeKind.WORLD_TRAIT ? ofWorldTrait(json) : SnapshotFact.OfWorldTrait.NONE,
                json.meta(owners)));
    }

    private static SnapshotFact.OfEntity ofEntity(Fields json) {
        return new SnapshotFact.OfEntity(Parts.traits(json.optional("traits")),
                json.optional("status").word(Status.VALUES).orElse(null),
                json.optional("beliefs_invalidated").names().stream().map(SnapshotReader::forgetting).toList(),
                Parts.beliefs(json.optional("beliefs_added")),
                json.optional("belief_confidence_updates").objects(Shape.UPDATE, SnapshotReader::rethinking));
    }

    private static SnapshotFact.Forgetting forgetting(String entry) {
        int split = entry.indexOf(TIED_TO);
        return split < 0 ? new SnapshotFact.Forgetting(entry, null)
                : new SnapshotFact.Forgetting(entry.substring(0, split), entry.substring(split + TIED_TO.length()));
    }

    private static SnapshotFact.Rethinking rethinking(Fields json) {
        return new SnapshotFact.Rethinking(json.required("target_id").name().orElse(""), json.id("proposition_id"),
                json.required("new_confidence").number().orElse(0.0),
                json.optional("new_inertia").number().orElse(null), json.extra());
    }

    private static SnapshotFact.OfObject ofObject(Fields json) {
        return new SnapshotFact.OfObject(json.id("owner_id"), json.optional("set_location_null").flag().orElse(false),
                json.optional("set_owner_null").flag().orElse(false), Parts.properties(json.optional("properties_set")),
                json.optional("properties_unset").names());
    }

    private static SnapshotFact.OfWorldTrait ofWorldTrait(Fields json) {
        return new SnapshotFact.OfWorldTrait(
                Parts.level(json.optional("magnitude"), LevelFact.WORLD_TRAIT_INERTIA).orElse(null),
                json.optional("description").text().orElse(null));
    }
}
