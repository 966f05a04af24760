package org.loom.writing;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;

/**
 * How the author wants one scene written, beyond the world's style.
 *
 * @param pov the character through whose eyes it is seen
 * @param note the author's own words to the renderer, which sees them as they are; may be empty
 * @param minWords with {@code maxWords}, in place of the style's length
 * @param invent whether the prose may add events of its own, which are then merged into the world
 */
public record Manner(@Nullable String pov, String note, @Nullable Long minWords, @Nullable Long maxWords,
        boolean invent) {

    public static final Manner PLAIN = new Manner(null, "", null, null, false);

    public Manner {
        if (minWords == null != (maxWords == null)) {
            throw new BadInputException("A length needs both its fewest and its most words.");
        } else if (minWords != null && maxWords != null && (minWords < 1 || maxWords < minWords)) {
            throw new BadInputException("A length runs from 1 word or more up to a number that is no smaller, "
                    + "and not from " + minWords + " to " + maxWords + ".");
        }
    }

    public Manner words(long fewest, long most) {
        return new Manner(pov, note, fewest, most, invent);
    }

    public Manner inventing() {
        return new Manner(pov, note, minWords, maxWords, true);
    }
}
