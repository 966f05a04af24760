package org.loom.json.internal.read;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

import org.loom.facts.Names;
import org.loom.facts.RelationshipFact;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;
import org.loom.model.Axis;
import org.loom.model.Evidence;

/** Reads a relationship, in the nested form, the flat one, or a mixture. */
final class RelationshipReader {
    private final Fields edge;
    private final double inertia;
    private final Evidence evidence;
    private final long updated;

    private RelationshipReader(Fields edge) {
        this.edge = edge;
        inertia = edge.optional("inertia").number().orElse(RelationshipFact.Metric.DEFAULT_INERTIA);
        evidence = Parts.evidence(edge);
        updated = edge.optional("last_updated_fabula").whole().orElse(0L);
    }

    static RelationshipFact relationship(Fields json) {
        return new RelationshipFact(json.required("source_entity_id").name().orElse(""),
                json.required("target_entity_id").name().orElse(""), new RelationshipReader(json).metrics(),
                json.meta());
    }

    private Map<Axis, RelationshipFact.Metric> metrics() {
        Map<Axis, RelationshipFact.Metric> metrics = new LinkedHashMap<>();
        Map<String, Fields> nested = edge.optional("metrics").map((name, field) -> field.object(Shape.METRIC, j -> j));
        nested.forEach((name, json) -> {
            Axis axis = Axis.get(name);
            if (axis == null) {
                json.fail("wrong-value", "A relationship has the axes \"affinity\", \"fear\" and \"power_dynamic\", "
                        + "but not " + Names.string(name) + ".");
            } else {
                metrics.put(axis, metric(json));
            }
        });
        for (Axis axis : Axis.VALUES) {
            edge.optional(axis.getLiteral()).number().ifPresent(value -> metrics.putIfAbsent(axis,
                    new RelationshipFact.Metric(value, true, inertia, evidence, updated, true, "", edge.origin())));
        }
        return metrics;
    }

    private RelationshipFact.Metric metric(Fields json) {
        double last = json.required("value").number().orElse(0.0);
        Optional<Double> initial = json.optional(Keys.INITIAL_VALUE).number();
        return new RelationshipFact.Metric(initial.orElse(last), initial.isEmpty(),
                json.optional("inertia").number().orElse(inertia), Parts.statedEvidence(json).orElse(evidence),
                json.optional("last_updated_fabula").whole().orElse(updated),
                json.optional("observed").flag().orElse(true), json.extra(), json.origin());
    }
}
