package org.loom.diagram;

import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.facts.BadInputException;
import org.loom.story.Moment;

/**
 * Which diagram, and how much of it.
 *
 * @param moment the time cursor, or null for none
 * @param focus if not empty, only these nodes and their neighbourhood are shown
 * @param hops how many links the neighbourhood reaches
 */
public record DiagramQuery(DiagramKind kind, @Nullable Moment moment, List<String> focus, int hops, Set<Layer> hidden) {
    public static final int DEFAULT_HOPS = 2;

    public DiagramQuery {
        if (hops < 0) {
            throw new BadInputException("The number of hops cannot be negative, and is " + hops + ".");
        }
        focus = List.copyOf(focus);
        hidden = Set.copyOf(hidden);
    }

    /** The whole diagram. */
    public static DiagramQuery of(DiagramKind kind) {
        return new DiagramQuery(kind, null, List.of(), DEFAULT_HOPS, Set.of());
    }

    public DiagramQuery showing(DiagramKind newKind) {
        return new DiagramQuery(newKind, moment, focus, hops, hidden);
    }

    public DiagramQuery at(@Nullable Moment newMoment) {
        return new DiagramQuery(kind, newMoment, focus, hops, hidden);
    }

    public DiagramQuery around(List<String> newFocus, int newHops) {
        return new DiagramQuery(kind, moment, newFocus, newHops, hidden);
    }

    public DiagramQuery hiding(Set<Layer> newHidden) {
        return new DiagramQuery(kind, moment, focus, hops, newHidden);
    }

    public boolean shows(Layer layer) {
        return !hidden.contains(layer);
    }
}
