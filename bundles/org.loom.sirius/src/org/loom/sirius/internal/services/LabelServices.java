package org.loom.sirius.internal.services;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Sizes;
import org.loom.diagram.internal.layout.Type;
import org.loom.sirius.internal.scene.Fork;
import org.loom.sirius.internal.scene.Scenes;

/** The words on boxes, rows and lines. */
public class LabelServices {
    private static final double HEADING_WIDTH = 190;
    private static final int HEADING_LINES = 12;

    public String caption(EObject object, EObject diagram) {
        return Scenes.of(diagram).flatMap(scene -> scene.node(object).map(node -> caption(node, scene.diagram().kind()))
                .or(() -> scene.line(object).map(line -> line.notes().stream().map(Sizes::note)
                        .collect(Collectors.joining("\n"))))).orElse("");
    }

    /** The whole text of a box, and its findings. */
    public String tip(EObject object, String kind) {
        return Scenes.of(object, kind).flatMap(scene -> scene.node(object).map(scene.marks()::tip)).orElse("");
    }

    public String legendWords(EObject sample, String kind) {
        return Scenes.of(sample, kind).flatMap(scene -> scene.look(sample))
                .map(look -> (look.isLine() ? "\u2501 " : "\u25A0 ") + look.words()).orElse("");
    }

    /** The title, with the branch that is shown, or with why the diagram stands still. */
    public String heading(EObject diagram) {
        return padded(Scenes.world(diagram).stream().flatMap(world -> Stream.of(Optional.of(world.world().title()),
                Scenes.of(diagram).map(scene -> scene.diagram().subtitle()),
                world.problem().map(problem -> "\u26A0 The diagram stands still, and cannot be edited. " + problem)
                        .or(() -> Fork.of(diagram).map(fork -> world.outcome(fork).words()))))
                .flatMap(Optional::stream)
                .flatMap(text -> Type.LABEL.wrap(text, HEADING_WIDTH, HEADING_LINES).stream()));
    }

    private static String caption(DiagramNode node, DiagramKind kind) {
        String title = String.join("\n", Sizes.lines(node, kind));
        DiagramNode.Timing timing = node.timing();
        if (kind == DiagramKind.TIMELINE && timing != null) {
            return (node.state().dashed() ? "" : timing.told() + ". ") + title + " \u00B7 time " + timing.time();
        } else if (node.isInput()) {
            return node.look().words() + " " + title;
        }
        return node.isChip() ? title : padded((title + "\n" + Type.CHIP.fit(node.caption(), HEADING_WIDTH)).lines());
    }

    /** A box of Sirius has no margin of its own. */
    private static String padded(Stream<String> lines) {
        return lines.map(line -> " " + line + " ").collect(Collectors.joining("\n"));
    }
}
