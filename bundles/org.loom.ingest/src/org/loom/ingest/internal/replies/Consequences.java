package org.loom.ingest.internal.replies;

import java.util.List;
import java.util.Optional;

import org.loom.llm.Doc;
import org.loom.llm.Range;
import org.loom.model.Status;

/** The reply of the consequences specialist: how each event changes characters and objects. */
public record Consequences(List<Effects> events) {

    /** What one event changes. */
    public record Effects(String event, List<Step> traits, List<Health> statuses, List<Relocation> moves,
            List<Persuasion> beliefs, List<Gain> gains) {
    }

    /** A trait moves. */
    public record Step(String who, String trait, @Doc("The change, not the new level") @Range(min = -1) double step,
            @Doc("The new inertia, only if the shock makes the trait harder to move") @Range Optional<Double> inertia) {
    }

    /** A status changes. */
    public record Health(String who, Status status) {
    }

    /** A character or an object moves. */
    public record Relocation(String who, String to) {
    }

    /** A character comes to believe something. */
    public record Persuasion(String who, Belief belief) {
    }

    /** What is held true of a node. */
    public record Belief(@Doc("The id of any node or event") String about, String text, @Range double confidence,
            @Doc("True if the story shows it to be false") Optional<Boolean> mistaken) {
    }

    /** An object changes hands. */
    public record Gain(String who, String object) {
    }
}
