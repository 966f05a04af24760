package org.loom.sirius.internal.services;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.Overlay;
import org.loom.facts.WhatIfFact;
import org.loom.model.Event;
import org.loom.model.Node;
import org.loom.sirius.internal.scene.Fork;
import org.loom.sirius.internal.scene.Scenes;

/** Lays a what-if over a diagram. The choice is kept with the diagram, and is replayed after every edit. */
public class BranchServices {
    public EObject showWhatIf(EObject diagram) {
        Author author = EditServices.contributed();
        List<String> names = Scenes.world(diagram).stream().flatMap(world -> world.world().facts().whatIfs().stream())
                .map(WhatIfFact::name).toList();
        if (names.isEmpty()) {
            author.refuse("This world has no what-if. Write one in the text, or use Reverse on an event.");
        } else {
            author.ask("Show a what-if", "Which what-if of the world?", names)
                    .ifPresent(name -> new Fork(name, true).showIn(diagram));
        }
        return diagram;
    }

    /** Shows the story without an event of canon, or with a possible one. */
    public EObject showReversed(EObject diagram, Event event) {
        new Fork(event.getName(), false).showIn(diagram);
        return diagram;
    }

    public EObject showCanon(EObject diagram) {
        Fork.clear(diagram);
        return diagram;
    }

    /** Whether it is, or belongs to, an event that the branch prevents. */
    public Boolean isFallen(EObject object, EObject diagram) {
        return concerns(object, diagram, Overlay::prevented);
    }

    public Boolean isEnabled(EObject object, EObject diagram) {
        return concerns(object, diagram, Overlay::enabled);
    }

    private static boolean concerns(EObject object, EObject diagram, Function<Overlay, Set<String>> part) {
        Set<String> events = Fork.of(diagram).flatMap(fork -> Scenes.world(diagram).map(world -> world.outcome(fork)))
                .map(Fork.Outcome::overlay).map(part).orElse(Set.of());
        return object instanceof Node node ? events.contains(node.getName())
                : !events.isEmpty() && Scenes.of(diagram).flatMap(scene -> scene.connection(object))
                        .filter(line -> events.contains(line.source()) || events.contains(line.target())).isPresent();
    }
}
