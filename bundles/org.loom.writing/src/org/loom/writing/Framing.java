package org.loom.writing;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Which part of the telling a scene covers.
 *
 * @param scene its last event; null for the default
 * @param from its first event; null if it has only one
 * @param focus characters who are in it, whether or not they take part in its events
 */
public record Framing(@Nullable String scene, @Nullable String from, List<String> focus) {

    public static final Framing DEFAULT = new Framing(null, null, List.of());

    public Framing {
        focus = List.copyOf(focus);
    }
}
