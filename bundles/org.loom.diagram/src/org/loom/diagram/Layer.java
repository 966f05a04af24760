package org.loom.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A part of a diagram that can be hidden. */
public enum Layer {
    CONSEQUENCES(DiagramKind.CAUSAL), NEEDS(DiagramKind.CAUSAL), CONDITIONS(DiagramKind.CAUSAL),
    /** World traits, and the states that sway one another. */
    PRESSURES(DiagramKind.CAUSAL),
    POSSIBLE(DiagramKind.CAUSAL, DiagramKind.TIMELINE),
    AFFINITY(DiagramKind.SOCIAL), FEAR(DiagramKind.SOCIAL), POWER(DiagramKind.SOCIAL), CHANNELS(DiagramKind.SOCIAL),
    CHARACTERS(DiagramKind.SPATIAL), OBJECTS(DiagramKind.SPATIAL);

    private final List<DiagramKind> kinds;

    Layer(DiagramKind... kinds) {
        this.kinds = List.of(kinds);
    }

    public static List<Layer> of(DiagramKind kind) {
        return Arrays.stream(values()).filter(layer -> layer.kinds.contains(kind)).toList();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
