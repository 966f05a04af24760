package org.loom.dsl.printer;

import org.loom.facts.ExpectationFact;
import org.loom.facts.Formula;
import org.loom.facts.FormulaText;
import org.loom.facts.Names;
import org.loom.facts.StyleFact;
import org.loom.facts.WhatIfFact;
import org.loom.model.Density;
import org.loom.model.Form;

/** Prints what stands around the story: its style and its tests. */
final class FramePrinter {
    private static final long MIN_WORDS = 500;
    private static final long MAX_WORDS = 2000;

    private FramePrinter() {
    }

    static String style(StyleFact style) {
        return new Block(new Line("style"))
                .add(style.form() != Form.UNKNOWN, new Line("form").word(style.form().getLiteral()))
                .add(style.minWords() != MIN_WORDS || style.maxWords() != MAX_WORDS,
                        new Line("words " + style.minWords() + " to " + style.maxWords()))
                .add(style.density() != Density.MODERATE, new Line("density").word(style.density().getLiteral()))
                .string("voice", style.voice().isEmpty() ? null : style.voice()).string("exemplar", style.exemplar())
                .add(style.sourceWords() != null, new Line("source " + style.sourceWords())).keep(style.extra())
                .braced();
    }

    static String whatIf(WhatIfFact whatIf) {
        Block block = new Block(new Line("whatif").name(whatIf.name())
                .string(whatIf.label().equals(Names.words(whatIf.name())) ? null : whatIf.label())
                .whole("time", whatIf.time()));
        for (WhatIfFact.Step step : whatIf.interventions()) {
            String text = FormulaText.of(step.formula());
            boolean compound = step.formula() instanceof Formula.Any || step.formula() instanceof Formula.All;
            block.add("do " + (compound ? "(" + text + ")" : text));
        }
        block.names("evidence", whatIf.evidence());
        whatIf.expectations().forEach(expectation -> block.add(expectation(expectation)));
        return block.braced();
    }

    static String expectation(ExpectationFact expectation) {
        return new Line("expect").word(FormulaText.of(expectation.formula())).name("at", expectation.anchor())
                .toString();
    }
}
