package org.loom.sirius.internal.services;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.sirius.internal.Features;
import org.loom.sirius.internal.scene.OpenWorld;
import org.loom.sirius.internal.scene.Scene;
import org.loom.sirius.internal.scene.Scenes;

/** What the mappings show. Sirius calls the public methods of the service classes from the viewpoint's expressions. */
public class ContentServices {
    /** The diagrams of a world belong to its root file, and not to its chapters. */
    public Boolean isRoot(EObject file) {
        return OpenWorld.of(file).filter(world -> world.top() == file).isPresent();
    }

    public List<EObject> boxes(EObject diagram) {
        return Scenes.of(diagram).map(Scene::boxes).orElse(List.of());
    }

    public List<EObject> rows(EObject box, EObject diagram) {
        return Scenes.of(diagram).map(scene -> scene.rows(box)).orElse(List.of());
    }

    /** @param connection the name of a {@link ConnectionKind} */
    public List<EObject> lines(EObject diagram, String connection) {
        ConnectionKind kind = ConnectionKind.valueOf(connection);
        return Scenes.of(diagram).stream().flatMap(scene -> scene.lines().stream()
                .filter(line -> scene.connection(line).orElseThrow().kind() == kind)).toList();
    }

    public EObject lineStart(EObject line, String kind) {
        return end(line, kind, DiagramEdge::from);
    }

    public EObject lineEnd(EObject line, String kind) {
        return end(line, kind, DiagramEdge::to);
    }

    public EObject toldNext(EObject event) {
        return Scenes.of(event, DiagramKind.TIMELINE.word())
                .flatMap(scene -> scene.step(event).map(step -> scene.object(step.to()))).orElse(null);
    }

    public List<EObject> legend(EObject diagram) {
        return Scenes.of(diagram).map(Scene::samples).orElse(List.of());
    }

    /** Asks the next refresh to forget where everything stands. */
    public EObject layOutAgain(EObject diagram) {
        Features.note(diagram, Scenes.UNPLACED, Map.of("all", "true"));
        return diagram;
    }

    private static EObject end(EObject line, String kind, Function<DiagramEdge, String> end) {
        return Scenes.of(line, kind).flatMap(scene -> scene.line(line).map(end).map(scene::object)).orElse(null);
    }
}
