package org.loom.json.internal.read;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.facts.PassageFact;
import org.loom.json.internal.Keys;
import org.loom.model.Axis;
import org.loom.model.Modality;
import org.loom.model.Necessity;

/** Reads causal and spatial edges. */
final class LinkReader {
    private LinkReader() {
    }

    static EdgeFact edge(Fields json) {
        Modality modality = json.required("causality_type").word(Modality.VALUES).orElse(Modality.CHAIN_REACTION);
        return new EdgeFact(json.required("source_id").name().orElse(""), json.required("target_id").name().orElse(""),
                modality, json.expected("mechanism").name().orElse("physical"),
                json.optional("causal_force").number().orElse(EdgeFact.DEFAULT_FORCE), Parts.evidence(json),
                necessity(json, modality), json.required("fabula_time").whole().orElse(0L),
                json.optional("propagation_delay").whole().orElse(0L), trait(json, modality),
                json.optional("trait_delta").number().orElse(null), json.id("rel_counterpart_id"),
                json.optional(Keys.NEW_VALUE).number().orElse(null), json.meta());
    }

    static PassageFact passage(Fields json) {
        return new PassageFact(json.required("source_id").name().orElse(""),
                json.required("target_id").name().orElse(""), json.optional("bidirectional").flag().orElse(true),
                json.optional("is_locked").flag().orElse(false), json.id("barrier_item_id"),
                json.optional("established_at_fabula").whole().orElse(0L),
                json.optional("destroyed_at_fabula").whole().orElse(null), json.meta());
    }

    /** Facts spell the axis in full, as the language does. */
    private static @Nullable String trait(Fields json, Modality modality) {
        String trait = json.id("trait_target");
        if (modality == Modality.MUTATION_SOCIAL && "power".equals(trait)) {
            json.keep("trait_target");
            return Axis.POWER_DYNAMIC.getLiteral();
        }
        return trait;
    }

    /** The later edition writes "sufficient" also where necessity means nothing. Export puts that back. */
    private static Necessity necessity(Fields json, Modality modality) {
        Optional<Necessity> stated = json.optional("necessity").word(Necessity.VALUES);
        if (json.context().later() && modality != Modality.CHAIN_REACTION && stated.isPresent()) {
            if (stated.get() == Necessity.SUFFICIENT) {
                return Necessity.NECESSARY;
            } else if (stated.get() == Necessity.NECESSARY) {
                json.keep("necessity");
            }
        }
        return stated.orElse(Necessity.NECESSARY);
    }
}
