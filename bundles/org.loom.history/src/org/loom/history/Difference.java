package org.loom.history;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One thing that two versions have differently.
 *
 * @param subject the id of the node that it concerns, or a file's path
 * @param name what to call the subject
 * @param aspect which thing about it, such as "time" or "status"
 * @param before null if the first version does not have it
 * @param after null if the second does not
 */
public record Difference(String subject, String name, String aspect, @Nullable String before,
        @Nullable String after) {
}
