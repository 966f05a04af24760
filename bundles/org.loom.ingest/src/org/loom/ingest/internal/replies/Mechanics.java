package org.loom.ingest.internal.replies;

import java.util.List;
import java.util.Optional;

import org.loom.llm.Doc;
import org.loom.llm.Range;
import org.loom.model.Necessity;
import org.loom.model.Truth;

/** The reply of the physics specialist: who does what where, and the causal and spatial edges. */
public record Mechanics(List<Happening> events, List<Ontology.Way> paths) {

    /** One event. */
    public record Happening(String event, @Doc("Who does it") List<String> by,
            @Doc("Whom or what it is done to, or what the words are about") List<String> on, Optional<String> at,
            @Doc("Only for a flashback: the first already told event that happens after this one")
            Optional<String> before,
            Optional<Words> speech, @Doc("Its direct causes: events or world traits") List<Link> because,
            @Doc("Events told earlier that this one turns out to have caused") List<Link> explains,
            @Doc("Objects without which it could not happen") List<String> needs) {
    }

    /** What is said. */
    public record Words(String speaker, List<String> to, @Doc("The gist, in one sentence") String says, Truth truth) {
    }

    /** One end of a causal edge. */
    public record Link(String id, Optional<Necessity> necessity, @Range(max = 10) Optional<Double> force,
            Optional<Means> mechanism) {
    }

    /** How a cause acts. */
    public enum Means { PHYSICAL, PSYCHOLOGICAL, EPISTEMIC, SOCIAL, EMOTIONAL, INFORMATIONAL, BETRAYAL, EXISTENTIAL }
}
