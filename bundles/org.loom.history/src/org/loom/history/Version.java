package org.loom.history;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.model.Branch;

/**
 * One version of a world, without its texts.
 *
 * @param version its number, from 1; a number is never given twice
 * @param ancestor null for the root of the tree
 * @param worldId factual or shadow
 * @param source what made it, such as "save", "whatif" or "promote"
 * @param created in ISO 8601, UTC
 */
public record Version(int version, @Nullable Integer ancestor, Branch worldId, String source, String label,
        @Nullable String query, String created) {
}
