package org.loom.ui.writing.internal;

import java.util.Comparator;
import java.util.List;

import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.loom.ui.views.internal.Palette;
import org.loom.writing.Audit;
import org.loom.writing.Span;
import org.loom.writing.Violation;

/** How prose and verdicts look, in a light or a dark theme. */
final class Pages {

    private Pages() {
    }

    static StyledText dress(StyledText text) {
        text.setMargins(10, 8, 10, 8);
        text.setLineSpacing(3);
        text.setAlwaysShowScrollBars(false);
        return text;
    }

    /** A ground on which the theme's own ink can be read. */
    static Color ground(Audit.Light light, Palette palette) {
        return Palette.swt(switch (light) {
            case GREEN -> palette.dark() ? 0x1F5A36 : 0xC6EBD1;
            case AMBER -> palette.dark() ? 0x6B5210 : 0xFFE3A1;
            case RED -> palette.dark() ? 0x7D2A2A : 0xFFC4C0;
            case GREY -> palette.grid();
        });
    }

    /** So that colour is never the only sign. */
    static String word(Audit.Light light) {
        return switch (light) {
            case GREEN -> "passed";
            case AMBER -> "drifted";
            case RED -> "failed";
            case GREY -> "not run";
        };
    }

    static Audit.Light light(Violation violation) {
        return violation.fails() ? Audit.Light.RED : Audit.Light.AMBER;
    }

    /** The minor first, so that where spans overlap the grave one shows. */
    static void highlight(StyledText text, List<Violation> violations, Palette palette) {
        violations.stream().filter(violation -> !violation.evidenceQuote().isEmpty())
                .sorted(Comparator.comparing(Violation::fails)).forEach(violation -> {
                    Span span = violation.span();
                    StyleRange range = new StyleRange(span.start(), span.end() - span.start(),
                            Palette.swt(palette.ink()), ground(light(violation), palette));
                    range.underline = violation.fails();
                    text.setStyleRange(range);
                });
    }
}
