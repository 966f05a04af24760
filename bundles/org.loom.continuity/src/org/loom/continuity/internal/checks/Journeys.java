package org.loom.continuity.internal.checks;

import java.util.List;
import java.util.stream.Stream;

import org.loom.story.Story;

/** Says why a character cannot get from one place to another. */
final class Journeys {
    private final Story story;

    Journeys(Story story) {
        this.story = story;
    }

    /**
     * Whether any of the party can lead the way, just before the time or once it is over: one may leave by a bridge as
     * it burns, or through a door with the key that one is just then given.
     */
    boolean possible(String from, String to, List<String> party, long time) {
        return from.equals(to) || Stream.of(story.at(time), story.at(time - 1)).anyMatch(
                state -> party.stream().anyMatch(leader -> story.routes().canReach(from, to, leader, state)));
    }

    /** "the path between Hall and Vault is locked", or the like. */
    String obstacle(String from, String to, String traveller, long time) {
        return story.routes().lockBetween(from, to, traveller, story.at(time))
                .map(lock -> "the path between " + lock.source() + " and " + lock.target() + " is locked"
                        + (lock.barrier() == null ? "" : ", and " + traveller + " has no key to " + lock.barrier()))
                .orElse("no open path leads there");
    }
}
