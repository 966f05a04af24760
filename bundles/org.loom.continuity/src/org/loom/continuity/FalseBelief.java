package org.loom.continuity;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A belief that the author marks as mistaken, or that came from a lie.
 *
 * @param since the fabula time from which it is held
 * @param lie the false utterance that it came from, if it did
 * @param liar who spoke that
 */
public record FalseBelief(String holder, String target, String text, double confidence, long since,
        @Nullable String lie, @Nullable String liar) {
}
