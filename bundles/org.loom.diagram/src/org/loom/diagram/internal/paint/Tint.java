package org.loom.diagram.internal.paint;

import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.content.Look;

/** The colours of one box or line, once its state and the overlay have had their say. */
public record Tint(int ink, int fill, int text, boolean dashed, boolean strong) {
    static final int PAPER = 0xFFFFFF;
    static final int TEXT = 0x1C2430;
    static final int QUIET = 0x626D7C;
    static final int RULE = 0xE9ECF0;
    public static final Tint FALLEN = new Tint(0xBFC3C9, 0xE4E5E7, 0x777C85, false, false);
    public static final Tint ENABLED = new Tint(0x7C3AED, 0xE9DDFD, 0x3B1680, false, true);

    private static final double FADE = 0.66;

    static Tint of(Look look, DiagramNode.State state) {
        Tint tint = new Tint(look.ink(), state.dashed() ? PAPER : look.fill(), TEXT, state.dashed(),
                state == DiagramNode.State.CURRENT);
        return state.faint() ? tint.faded() : tint;
    }

    Tint faded() {
        return new Tint(fade(ink), fade(fill), fade(text), dashed, strong);
    }

    /** For small type beside the main text. */
    int quiet() {
        return text == TEXT ? QUIET : text;
    }

    Surface.Pen pen(double width) {
        return new Surface.Pen(ink, width, dashed);
    }

    static int fade(int colour) {
        int faded = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int part = colour >> shift & 0xFF;
            faded |= (int) (part + (0xFF - part) * FADE) << shift;
        }
        return faded;
    }
}
