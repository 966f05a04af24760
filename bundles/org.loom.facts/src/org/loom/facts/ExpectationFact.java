package org.loom.facts;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A test of the story.
 *
 * @param anchor the event just after which it must hold; null for the end of the story
 */
public record ExpectationFact(Formula formula, @Nullable String anchor, Origin origin) {
}
