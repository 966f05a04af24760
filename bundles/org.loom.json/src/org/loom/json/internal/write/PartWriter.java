package org.loom.json.internal.write;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.loom.facts.BeliefFact;
import org.loom.facts.LevelFact;
import org.loom.facts.NodeFact;
import org.loom.facts.SnapshotFact;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;

/** Writes what nodes hold: levels, beliefs, snapshots and waivers. */
record PartWriter(Export export) {
    JsonObject end(NodeFact node, Entry entry) {
        return entry.when(!node.waivers().isEmpty(), more -> more.list(Keys.WAIVERS, node.waivers(),
                waiver -> export.entry(Shape.WAIVER).text("code", waiver.code()).id("for", waiver.other())
                        .text("reason", waiver.reason()).done(""))).done(node.meta());
    }

    JsonObject level(LevelFact level) {
        return export.entry(Shape.LEVEL).number("value", level.value()).number("inertia", level.inertia())
                .word("evidence_strength", level.evidence()).done(level.extra());
    }

    JsonObject belief(BeliefFact belief) {
        return export.entry(Shape.BELIEF).id("target_id", belief.target()).text("perceived_state", belief.text())
                .number("confidence", belief.confidence()).number("inertia", belief.inertia())
                .number("established_at_fabula", belief.established()).id("acquired_via_event_id", belief.event())
                .id("acquired_via_channel_id", belief.channel()).word("evidence_strength", belief.evidence())
                .text("proposition_id", belief.proposition())
                .when(belief.mistaken(), more -> more.flag(Keys.MISTAKEN, true)).done(belief.extra());
    }

    JsonObject entitySnapshot(SnapshotFact snapshot) {
        SnapshotFact.OfEntity change = snapshot.entity();
        return begin(snapshot).map("traits", change.traits(), this::level)
                .list("beliefs_added", change.beliefs(), this::belief)
                .list("beliefs_invalidated", change.forgotten(), lost -> new JsonPrimitive(
                        export.ids().of(lost.target()) + (lost.proposition() == null ? "" : "::" + lost.proposition())))
                .list("belief_confidence_updates", change.rethought(), update -> export.entry(Shape.UPDATE)
                        .id("target_id", update.target()).text("proposition_id", update.proposition())
                        .number("new_confidence", update.confidence()).number("new_inertia", update.inertia())
                        .done(update.extra()))
                .word("status", change.status()).id("location_id", snapshot.location()).done(snapshot.meta());
    }

    JsonObject objectSnapshot(SnapshotFact snapshot) {
        SnapshotFact.OfObject change = snapshot.object();
        return begin(snapshot).id("location_id", snapshot.location()).id("owner_id", change.owner())
                .flag("set_location_null", change.unplaced()).flag("set_owner_null", change.unowned())
                .map("properties_set", change.set(), JsonPrimitive::new).texts("properties_unset", change.unset())
                .done(snapshot.meta());
    }

    JsonObject worldTraitSnapshot(SnapshotFact snapshot) {
        LevelFact magnitude = snapshot.worldTrait().magnitude();
        return begin(snapshot).value("magnitude", magnitude == null ? null : level(magnitude))
                .text("description", snapshot.worldTrait().description()).done(snapshot.meta());
    }

    private Entry begin(SnapshotFact snapshot) {
        return export.entry(Shape.SNAPSHOT).number("fabula_time", snapshot.time())
                .id("triggered_by", snapshot.trigger());
    }
}
