package org.loom.diagram.internal.paint;

import java.util.List;

import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Type;

/** What a diagram is drawn on: the screen, SVG or PNG. Colours are 0xRRGGBB. */
public interface Surface {
    /** How a line is drawn. */
    record Pen(int colour, double width, boolean dashed) {
        /** The lengths of a dash and of the gap after it. */
        public float[] dashes() {
            return new float[] { (float) (4 + width), (float) (3 + width / 2) };
        }
    }

    void box(Box box, double radius, int fill, Pen outline);

    void line(List<Spot> points, Pen pen);

    void polygon(List<Spot> points, int fill);

    /** One line of text from the left end of its baseline. It should be no wider than its type reckons. */
    void text(String text, Spot at, Type type, int colour);

    /** Draws things that belong together, with the words that a reader gets on pointing at them. */
    default void group(String tip, Runnable drawing) {
        drawing.run();
    }
}
