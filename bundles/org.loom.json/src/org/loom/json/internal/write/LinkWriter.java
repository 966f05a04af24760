package org.loom.json.internal.write;

import com.google.gson.JsonObject;
import org.loom.facts.AxisKey;
import org.loom.facts.EdgeFact;
import org.loom.facts.PassageFact;
import org.loom.facts.RelationshipFact;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;
import org.loom.model.Modality;
import org.loom.model.Necessity;

/** Writes the three families of edges. */
record LinkWriter(Export export, AxisPlan axes) {
    JsonObject edge(EdgeFact edge) {
        // Where necessity means nothing, a file of the later edition has that edition's default.
        boolean idle = export.later() && edge.modality() != Modality.CHAIN_REACTION
                && edge.necessity() == Necessity.NECESSARY;
        return export.entry(Shape.EDGE).id("source_id", edge.source()).id("target_id", edge.target())
                .word("causality_type", edge.modality()).text("mechanism", edge.mechanism())
                .number("causal_force", edge.force()).word("evidence_strength", edge.evidence())
                .word("necessity", idle ? Necessity.SUFFICIENT : edge.necessity()).number("fabula_time", edge.time())
                .number("propagation_delay", edge.delay()).text("trait_target", edge.trait())
                .number("trait_delta", edge.delta()).id("rel_counterpart_id", edge.counterpart())
                .when(axes.needsResult(edge), more -> more.number(Keys.NEW_VALUE, edge.result())).done(edge.meta());
    }

    JsonObject passage(PassageFact path) {
        return export.entry(Shape.PASSAGE).id("source_id", path.source()).id("target_id", path.target())
                .flag("bidirectional", path.twoWay()).flag("is_locked", path.locked())
                .id("barrier_item_id", path.barrier()).number("established_at_fabula", path.opens())
                .number("destroyed_at_fabula", path.closes()).done(path.meta());
    }

    JsonObject relationship(RelationshipFact bond) {
        JsonObject metrics = new JsonObject();
        bond.metrics().forEach((axis, metric) -> metrics.add(axis.getLiteral(),
                metric(new AxisKey(bond.source(), bond.target(), axis), metric)));
        return export.entry(Shape.RELATIONSHIP).id("source_entity_id", bond.source())
                .id("target_entity_id", bond.target()).value("metrics", metrics).done(bond.meta());
    }

    private JsonObject metric(AxisKey key, RelationshipFact.Metric metric) {
        return export.entry(Shape.METRIC).number("value", axes.lastValue(key, metric))
                .when(axes.needsInitialValue(key, metric), more -> more.number(Keys.INITIAL_VALUE, metric.value()))
                .number("inertia", metric.inertia()).word("evidence_strength", metric.evidence())
                .number("last_updated_fabula", metric.updated()).flag("observed", metric.observed())
                .done(metric.extra());
    }
}
