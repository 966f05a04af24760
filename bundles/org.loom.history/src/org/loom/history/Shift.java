package org.loom.history;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A number that two versions have differently.
 *
 * @param subject the id of the node that it concerns, or the name of a score
 * @param name what to call the subject
 * @param aspect which of its numbers, such as "guilt" or "peak"
 * @param before null if the first version does not have it
 * @param after null if the second does not
 */
public record Shift(String subject, String name, String aspect, @Nullable Double before, @Nullable Double after) {
}
