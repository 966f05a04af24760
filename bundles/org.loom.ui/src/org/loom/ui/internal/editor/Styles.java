package org.loom.ui.internal.editor;

import java.util.Locale;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.loom.dsl.ide.Highlight;

/** How each kind of token looks. The colours are the theme's, and the author can change them in the preferences. */
final class Styles {
    static final String COLOR_PREFIX = "org.loom.ui.color.";

    private Styles() {
    }

    static StyleRange of(Highlight.Kind kind, int offset, int length) {
        Color color = PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry()
                .get(COLOR_PREFIX + kind.name().toLowerCase(Locale.ROOT));
        int font = switch (kind) {
            case DECLARATION -> SWT.BOLD;
            case COMMENT, DOC -> SWT.ITALIC;
            default -> SWT.NORMAL;
        };
        return new StyleRange(offset, length, color, null, font);
    }
}
