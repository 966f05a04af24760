package org.loom.api.reading;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.EventFact;

/**
 * An event in a list.
 *
 * @param syuzhetIndex null for a possible event, which is not told
 */
public record Happening(String id, String description, long fabulaTime, @Nullable Long syuzhetIndex) {
    public static Happening of(EventFact event) {
        return new Happening(event.id(), event.label(), event.time(),
                event.possible() ? null : Long.valueOf(event.told()));
    }
}
