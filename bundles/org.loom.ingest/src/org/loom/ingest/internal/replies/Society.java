package org.loom.ingest.internal.replies;

import java.util.List;

import org.loom.llm.Doc;
import org.loom.llm.Range;
import org.loom.model.Axis;

/** The reply of the social specialist: relationships and channels. */
public record Society(@Doc("As they stand when the passage begins") List<Stance> relationships, List<Shift> shifts,
        List<Medium> channels) {

    /** One axis of a relationship. */
    public record Stance(String from, String toward, Axis axis, @Range(min = -1) double value) {
    }

    /** An event moves an axis. */
    public record Shift(String event, String from, String toward, Axis axis, @Range(min = -1) double step) {
    }

    /** A channel. */
    public record Medium(String name, @Doc("One word, such as letter") String medium, List<String> between,
            @Doc("The events of this passage whose words go over it") List<String> carries) {
    }
}
