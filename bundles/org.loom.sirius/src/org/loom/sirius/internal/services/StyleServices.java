package org.loom.sirius.internal.services;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.content.Look;
import org.loom.facts.check.Finding;
import org.loom.sirius.internal.scene.OpenWorld;
import org.loom.sirius.internal.scene.Scenes;

/** What conditional styles, decorations and filters ask. */
public class StyleServices {
    private static final int THICKEST = 4;

    /** The name of its {@link Look}, which is also that of its colour in the viewpoint. */
    public String look(EObject object, String kind) {
        return Scenes.of(object, kind).flatMap(scene -> scene.look(object)).map(Look::name).orElse("");
    }

    /** From 0 to 1. */
    public Double weight(EObject line, String kind) {
        return line(line, kind).map(DiagramEdge::weight).orElse(0.0);
    }

    public Integer thickness(EObject line, String kind) {
        return 1 + (int) Math.round((THICKEST - 1) * weight(line, kind));
    }

    /** How many ends have an arrowhead. */
    public Integer heads(EObject line, String kind) {
        return switch (line(line, kind).map(DiagramEdge::heads).orElse(DiagramEdge.Heads.TARGET)) {
            case NONE -> 0;
            case TARGET -> 1;
            case BOTH -> 2;
        };
    }

    /** Whether it is only possible, or is there for a part of the story. */
    public Boolean isDashed(EObject object, String kind) {
        return Scenes.of(object, kind).flatMap(scene -> scene.state(object)).filter(DiagramNode.State::dashed)
                .isPresent();
    }

    /** Whether the telling goes back in time after this event. */
    public Boolean startsFlashback(EObject event) {
        return Scenes.of(event, DiagramKind.TIMELINE.word()).flatMap(scene -> scene.step(event))
                .filter(step -> step.look() == Look.FLASHBACK).isPresent();
    }

    /** The gravest of a node's findings: "error", "warning", "info", or empty for none. */
    public String severity(EObject object, String kind) {
        return Scenes.of(object, kind).stream().flatMap(scene -> scene.node(object).stream()
                .flatMap(node -> scene.marks().findings(node).stream())).map(Finding::severity)
                .min(Comparator.naturalOrder()).map(gravest -> gravest.name().toLowerCase(Locale.ROOT)).orElse("");
    }

    public Boolean hasProblem(EObject object) {
        return OpenWorld.of(object).map(world -> world.problem().isPresent()).orElse(true);
    }

    private static Optional<DiagramEdge> line(EObject line, String kind) {
        return Scenes.of(line, kind).flatMap(scene -> scene.line(line));
    }
}
