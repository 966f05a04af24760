package org.loom.json.internal.write;

import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.json.internal.Shape;

/**
 * What the writers of one world share.
 *
 * @param later the world came from a file of the later edition
 */
record Export(Ids ids, boolean later) {
    Entry entry(Shape shape) {
        return new Entry(this, shape);
    }

    String text(Formula formula) {
        return FormulaText.of(formula, ids::of);
    }
}
