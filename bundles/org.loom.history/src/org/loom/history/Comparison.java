package org.loom.history;

import java.util.List;
import java.util.stream.Stream;

import org.loom.history.internal.diff.Digest;
import org.loom.story.Story;

/**
 * What differs between two versions of a world. Layout, comments and the order of declarations do not count.
 *
 * @param files the paths whose bytes differ
 * @param sound false if a version has faults of form, so that only the files were compared
 * @param events under the aspect "event", one that is new, gone, or "occurs" in one and is "possible" in the other
 * @param nodes the other nodes, and how they are before the story
 * @param links causal edges and paths
 * @param states status, place, owner and properties at the end of the story
 * @param traits traits, world traits and relationship axes, at the start and at the end
 * @param beliefs the confidence at the end of the story
 * @param scores the mean and the peak of each curve
 */
public record Comparison(List<String> files, boolean sound, List<Difference> events, List<Difference> nodes,
        List<Difference> links, List<Difference> states, List<Shift> traits, List<Shift> beliefs, List<Shift> scores) {
    /** The aspect under which an event is "occurs" or "possible". */
    public static final String EVENT = "event";

    public static Comparison of(List<String> files, Story before, Story after) {
        return Digest.compare(files, before, after);
    }

    public static Comparison ofFilesAlone(List<String> files) {
        return new Comparison(files, false, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
                List.of());
    }

    /** Whether nothing was found to differ but the files. */
    public boolean meansTheSame() {
        return sound && Stream.of(events, nodes, links, states, traits, beliefs, scores).allMatch(List::isEmpty);
    }
}
