package org.loom.json.internal.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.loom.facts.BeliefFact;
import org.loom.facts.LevelFact;
import org.loom.facts.WaiverFact;
import org.loom.json.internal.Keys;
import org.loom.json.internal.Shape;
import org.loom.model.Evidence;

/** Reads the small values that several kinds of facts hold. */
final class Parts {
    private static final double CONFIDENCE = 0.8;
    private static final double BELIEF_INERTIA = 0.3;

    private Parts() {
    }

    static Optional<Evidence> statedEvidence(Fields json) {
        return json.optional("evidence_strength").word(Evidence.VALUES, word -> switch (word) {
            case "high", "certain", "definite" -> "strong";
            case "medium", "med", "average" -> "moderate";
            case "low", "uncertain", "speculative", "implied" -> "weak";
            default -> word;
        });
    }

    static Evidence evidence(Fields json) {
        return statedEvidence(json).orElse(Evidence.MODERATE);
    }

    static Map<String, LevelFact> traits(Field field) {
        return field.map((name, trait) -> level(trait, LevelFact.TRAIT_INERTIA));
    }

    static Optional<LevelFact> level(Field field, double inertia) {
        return field.object(Shape.LEVEL, json -> new LevelFact(json.required("value").number().orElse(0.0),
                json.expected("inertia").number().orElse(inertia), evidence(json), json.extra(), json.origin()));
    }

    static List<BeliefFact> beliefs(Field field) {
        return field.objects(Shape.BELIEF, json -> new BeliefFact(json.required("target_id").name().orElse(""),
                json.required("perceived_state").text().orElse(""),
                json.expected("confidence").number().orElse(CONFIDENCE),
                json.expected("inertia").number().orElse(BELIEF_INERTIA),
                json.optional("established_at_fabula").whole().orElse(0L), json.id("acquired_via_event_id"),
                json.id("acquired_via_channel_id"), evidence(json), json.optional(Keys.MISTAKEN).flag().orElse(false),
                json.id("proposition_id"), json.extra(), json.origin()));
    }

    static Map<String, String> properties(Field field) {
        return field.map((name, property) -> property.text());
    }

    static List<WaiverFact> waivers(Fields node) {
        return node.optional(Keys.WAIVERS).objects(Shape.WAIVER,
                json -> new WaiverFact(json.required("code").text().orElse(""), json.id("for"),
                        json.required("reason").text().orElse(""), json.origin()));
    }
}
