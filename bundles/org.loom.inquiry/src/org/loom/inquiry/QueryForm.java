package org.loom.inquiry;

import java.util.List;
import java.util.Optional;

import org.loom.llm.Doc;
import org.loom.llm.Range;

/** A query as the model fills it in, before any name is resolved. */
record QueryForm(Query.Type type, @Doc("The characters that it is about") List<String> focus,
        List<Setting> interventions, @Doc("Nodes that the user says are known to be as in the story")
        List<String> evidence, @Doc("Nodes whose fate the user asks about") List<String> targets,
        @Doc("The event to show or write, or that new prose follows") Optional<String> scene, Optional<Effect> effect,
        @Range Optional<Double> intensity, @Doc("For manual_edit: the user's prose, copied exactly")
        Optional<String> prose, @Doc("Names in the request that are not in the world") List<String> unknownNames) {

    record Setting(@Doc("An id") String node, Optional<String> property, String value) {
    }

    enum Effect { SUSPENSE, SURPRISE, MYSTERY, DRAMATIC_IRONY, GRIEF, RAGE, JOY, REGRET, LOVE, FEAR }
}
