package org.loom.inquiry;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/** The paper's eight types of query. Every name is an id of the world; a scene is the event to write about. */
public sealed interface Query {

    /** The paper's {@code query_type}. */
    enum Type { OBSERVATION, INTERVENTION, COUNTERFACTUAL, DIRECTIVE, INTERROGATE, GENERAL, MANUAL_EDIT, EVALUATE }

    /** Show the world as it is. */
    record Observation(List<String> focusEntityIds, @Nullable String scene) implements Query {
    }

    /** Make something so. Each intervention is a {@code KEY=VALUE}, as {@code whatif --do} takes it. */
    record Intervention(List<String> interventions, List<String> targetNodeIds, List<String> focusEntityIds,
            @Nullable String scene) implements Query {
    }

    /** Had something been otherwise, given what is known. */
    record Counterfactual(List<String> historicalInterventions, List<String> evidenceNodeIds,
            List<String> targetNodeIds, List<String> focusEntityIds, @Nullable String scene) implements Query {
    }

    /** Aim a scene at an effect. */
    record Directive(List<String> targetEntityIds, String targetEffect, double intensity, @Nullable String scene)
            implements Query {
    }

    /** A question whose answer must cite the graph. */
    record Interrogate(String question) implements Query {
    }

    /** Any other question. */
    record General(String question) implements Query {
    }

    /** Prose of the user's own, to go after an event or at the end. */
    record ManualEdit(String editedProse, @Nullable String after) implements Query {
    }

    /** Score the whole story. */
    record Evaluate(List<String> focusEntityIds) implements Query {
    }
}
