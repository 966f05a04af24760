package org.loom.sirius.internal.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.loom.api.WhatIfRequest;
import org.loom.api.WhatIfRun;
import org.loom.api.World;
import org.loom.causal.Physics;
import org.loom.causal.Shadow;
import org.loom.diagram.Overlay;
import org.loom.facts.BadInputException;
import org.loom.facts.Names;
import org.loom.facts.NodeKind;
import org.loom.sirius.internal.Features;
import org.loom.story.Story;

/**
 * The branch that is laid over a diagram.
 *
 * @param named whether the name is that of a {@code whatif} of the world, and not of an event that is to be reversed
 */
public record Fork(String name, boolean named) {
    private static final String HEADING = "org.loom.branch";
    private static final String WHAT_IF = "whatif";
    private static final String EVENT = "event";

    /** @param words what is shown, or why nothing is */
    public record Outcome(Overlay overlay, String words) {
    }

    public static Optional<Fork> of(EObject diagram) {
        return Features.notes(diagram, HEADING).entrySet().stream().findFirst()
                .map(note -> new Fork(note.getValue(), note.getKey().equals(WHAT_IF)));
    }

    public static void clear(EObject diagram) {
        Features.note(diagram, HEADING, Map.of());
    }

    public void showIn(EObject diagram) {
        Features.note(diagram, HEADING, Map.of(named ? WHAT_IF : EVENT, name));
    }

    Outcome replay(World world) {
        try {
            Story story = world.story();
            boolean forced = !named && story.is(name, NodeKind.EVENT) && story.event(name).possible();
            WhatIfRequest request = named
                    ? new WhatIfRequest(name, List.of(), List.of(), null, List.of(), Physics.DEFAULT, null)
                    : WhatIfRequest.of(Names.quoted(name) + "=" + forced);
            Shadow shadow = WhatIfRun.of(world, request).shadow();
            return new Outcome(Overlay.NONE.branch(shadow.prevented(), shadow.enabled()),
                    (named ? "What-if " : forced ? "With " : "Without ") + name + ": " + shadow.prevented().size()
                            + " fallen (grey), " + shadow.enabled().size() + " enabled (violet).");
        } catch (BadInputException e) {
            return new Outcome(Overlay.NONE, "The branch cannot be shown. " + e.getMessage());
        }
    }
}
