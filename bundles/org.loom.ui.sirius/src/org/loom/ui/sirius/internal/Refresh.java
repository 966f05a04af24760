package org.loom.ui.sirius.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Layouts;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Sizes;
import org.loom.sirius.internal.Features;
import org.loom.sirius.internal.scene.Scene;
import org.loom.sirius.internal.scene.Scenes;
import org.loom.sirius.internal.services.LabelServices;

/** One refresh of one diagram. Sirius makes and removes the views; this decides where the new ones go. */
final class Refresh {
    private static final Spot HEADING = new Spot(12, 12);
    private static final Spot BESIDE_HEADING = new Spot(270, 12);
    private static final Spot UNPLACED = new Spot(0, 0);

    private final EObject diagram;
    private final Optional<Notation> notation;
    private final Set<EObject> oldViews = new HashSet<>();
    private final Places places;

    Refresh(EObject diagram) {
        this.diagram = diagram;
        notation = Notation.of(diagram);
        notation.ifPresent(found -> {
            oldViews.addAll(found.boxes());
            oldViews.addAll(found.lines());
        });
        places = new Places(diagram, notation.map(Notation::boxes).orElse(List.of()));
    }

    /**
     * While the text has a fault, the model may be a mere part of it. A refresh would drop the views of the rest, so
     * there is none, and the heading says why.
     */
    boolean standStill() {
        List<EObject> headings = Features.many(diagram, "ownedDiagramElements").stream().filter(Notation::isHeading)
                .toList();
        if (headings.isEmpty() || Scenes.of(diagram).isPresent()) {
            return false;
        }
        headings.forEach(heading -> Features.set(heading, "name", new LabelServices().heading(diagram)));
        return true;
    }

    void place() {
        notation.ifPresent(found -> Scenes.of(diagram).ifPresent(scene -> place(found, scene)));
    }

    private void place(Notation views, Scene scene) {
        views.synchronise();
        boolean afresh = !scene.diagram().kind().isPlaceable() || !Features.notes(diagram, Scenes.UNPLACED).isEmpty();
        Features.note(diagram, Scenes.UNPLACED, Map.of());
        Map<String, EObject> boxes = new LinkedHashMap<>();
        Map<String, Spot> placed = new HashMap<>();
        for (EObject view : views.boxes()) {
            // A new view has a place already if the author clicked there to create it.
            boolean stays = !afresh && (oldViews.contains(view) || !Notation.corner(view).equals(UNPLACED));
            if (Notation.isHeading(Notation.element(view))) {
                Notation.move(view, stays ? Notation.corner(view) : HEADING);
                continue;
            }
            scene.node(Notation.target(view)).ifPresent(node -> {
                boxes.put(node.id(), view);
                if (stays) {
                    placed.put(node.id(), Notation.corner(view));
                }
            });
        }
        Map<String, Spot> known = afresh ? places.forget() : places.recall(scene.diagram(), placed);
        List<EObject> lines = views.lines().stream().filter(view -> afresh || !oldViews.contains(view)).toList();
        if (placed.size() < boxes.size() || !lines.isEmpty()) {
            Picture picture = Layouts.listed(scene.diagram(), known);
            Spot origin = picture.bounds().corner();
            Spot shift = known.isEmpty() ? BESIDE_HEADING.plus(-origin.x(), -origin.y()) : UNPLACED;
            boxes.forEach((id, view) -> {
                if (!placed.containsKey(id)) {
                    Notation.move(view, picture.box(id).corner().plus(shift.x(), shift.y()));
                    if (scene.diagram().kind() == DiagramKind.SOCIAL) {
                        // The layout makes a box as wide as its many lines need. Others follow their text.
                        Notation.setBounds(view, "width", picture.box(id).width() + Sizes.PADDING);
                    }
                }
            });
            new Wiring(scene, picture).apply(boxes, lines);
        }
    }
}
