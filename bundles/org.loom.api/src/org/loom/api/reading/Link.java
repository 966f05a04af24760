package org.loom.api.reading;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EdgeFact;
import org.loom.model.Modality;
import org.loom.model.Necessity;

/** A causal edge, under the names that the JSON format gives its fields. */
public record Link(String sourceId, String targetId, Modality causalityType, String mechanism, double causalForce,
        Necessity necessity, @Nullable String traitTarget, @Nullable Double traitDelta,
        @Nullable String relCounterpartId) {
    static Link of(EdgeFact edge) {
        return new Link(edge.source(), edge.target(), edge.modality(), edge.mechanism(), edge.force(),
                edge.necessity(), edge.trait(), edge.delta(), edge.counterpart());
    }
}
