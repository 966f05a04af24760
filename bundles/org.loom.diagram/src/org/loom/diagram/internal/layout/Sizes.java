package org.loom.diagram.internal.layout;

import java.util.List;

import org.loom.diagram.DiagramKind;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;

/** How large boxes and labels are, and how their text is broken into lines. */
public final class Sizes {
    public static final double PADDING = 8;
    public static final double CHIP_HEIGHT = 17;
    /** In the timeline, the room at the left of a box for the dot that marks its time. */
    public static final double DOT_ROOM = 18;

    private static final double EVENT_WIDTH = 236;
    private static final double WIDEST_NAME = 180;
    private static final double WIDEST_CHIP = 230;
    private static final double WIDEST_ROW = 560;
    private static final double NARROWEST = 96;
    private static final double ROW_HEIGHT = 20;
    private static final int MOST_LINES = 4;

    private Sizes() {
    }

    public static Type type(DiagramNode node) {
        return node.isChip() ? Type.CHIP : node.timing() == null ? Type.NAME : Type.LABEL;
    }

    /** The lines of a node's title. */
    public static List<String> lines(DiagramNode node, DiagramKind kind) {
        if (node.isChip() || kind == DiagramKind.TIMELINE) {
            return List.of(type(node).fit(node.title(), node.isChip() ? WIDEST_CHIP : WIDEST_ROW));
        }
        return type(node).wrap(node.title(), node.timing() == null ? WIDEST_NAME : EVENT_WIDTH - 2 * PADDING,
                MOST_LINES);
    }

    /** A box at the origin, without its chips. */
    static Box of(DiagramNode node, DiagramKind kind) {
        List<String> lines = lines(node, kind);
        double text = Math.ceil(lines.stream().mapToDouble(type(node)::width).max().orElse(0));
        if (node.isChip()) {
            return new Box(0, 0, text + 2 * PADDING, CHIP_HEIGHT);
        } else if (kind == DiagramKind.TIMELINE) {
            return new Box(0, 0, DOT_ROOM + text + PADDING, ROW_HEIGHT);
        }
        double caption = Math.ceil(Math.min(WIDEST_NAME, Type.CAPTION.width(node.caption())));
        return new Box(0, 0,
                node.timing() == null ? Math.max(NARROWEST, Math.max(text, caption) + 2 * PADDING) : EVENT_WIDTH,
                lines.size() * type(node).leading() + (node.caption().isEmpty() ? 0 : Type.CAPTION.leading()) + 12);
    }

    public static String note(DiagramEdge.Note note) {
        return Type.CHIP.fit(note.text(), WIDEST_NAME);
    }

    static Box label(DiagramEdge edge) {
        double text = edge.notes().stream().map(Sizes::note).mapToDouble(Type.CHIP::width).max().orElse(0);
        return new Box(0, 0, Math.ceil(text) + 6, edge.notes().size() * Type.CHIP.leading() + 2);
    }
}
