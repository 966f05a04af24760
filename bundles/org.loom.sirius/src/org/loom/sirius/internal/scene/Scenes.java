package org.loom.sirius.internal.scene;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Layer;
import org.loom.sirius.internal.Features;

/** Finds the scene that an expression of the viewpoint means. A diagram's description is named after its kind. */
public final class Scenes {
    /** The heading of a note on a diagram that is to be laid out afresh. */
    public static final String UNPLACED = "org.loom.unplaced";

    private Scenes() {
    }

    /** With every layer. Sirius does not tell a colour or a width which diagram it is for, so they name its kind. */
    public static Optional<Scene> of(EObject object, String kind) {
        return OpenWorld.of(object).flatMap(world -> world.scene(DiagramQuery.of(kind(kind))));
    }

    /** With the layers that are switched on in a diagram of Sirius. */
    public static Optional<Scene> of(EObject diagram) {
        DiagramKind kind = kind(word(diagram));
        Set<Layer> hidden = Layer.of(kind).stream().filter(layer -> !shows(diagram, layer.word()))
                .collect(Collectors.toSet());
        return world(diagram).flatMap(world -> world.scene(DiagramQuery.of(kind).hiding(hidden)));
    }

    public static Optional<OpenWorld> world(EObject diagram) {
        return OpenWorld.of(Features.one(diagram, "target"));
    }

    public static String word(EObject diagram) {
        return (String) Features.get(Features.one(diagram, "description"), "name");
    }

    private static boolean shows(EObject diagram, String layer) {
        return Features.many(diagram, "activatedLayers").stream()
                .anyMatch(active -> layer.equals(Features.get(active, "name")));
    }

    private static DiagramKind kind(String word) {
        return DiagramKind.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
