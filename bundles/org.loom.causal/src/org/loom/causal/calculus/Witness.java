package org.loom.causal.calculus;

import java.util.List;
import java.util.Map;

/**
 * A cause, and the what-if that shows it to be one. The replay has confirmed it.
 *
 * @param changed the events of the cause, each set to what canon does not have
 * @param held the events that are kept as canon has them, although they would have gone otherwise
 * @param sentence the same in the events' own labels
 * @param because a clause that says how the effect's own equation turns
 */
public record Witness(Map<String, Boolean> changed, Map<String, Boolean> held, String sentence, String because) {

    /** The ids of the cause, in the order of the events. */
    public List<String> cause() {
        return List.copyOf(changed.keySet());
    }
}
