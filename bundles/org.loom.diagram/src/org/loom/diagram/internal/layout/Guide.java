package org.loom.diagram.internal.layout;

import java.util.List;

import org.loom.diagram.Spot;

/**
 * A mark on an axis: a text, and a faint line from one spot to another.
 *
 * @param at the left end of the text's baseline
 */
public record Guide(String text, Spot at, Spot from, Spot to) {
    Box bounds() {
        return Box.around(List.of(from, to, at.plus(0, -Type.CAPTION.size()), at.plus(Type.CAPTION.width(text), 0)));
    }
}
