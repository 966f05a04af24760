package org.loom.ui.writing.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.loom.ui.views.internal.Palette;
import org.loom.ui.views.internal.Widgets;
import org.loom.writing.Audit;

/** A badge for each pass of an audit. They are painted, as a theme would take a label's colour away. */
final class Lights {
    private final StyledText badges;

    Lights(Composite parent) {
        badges = Widgets.wide(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP));
        badges.setCaret(null);
        badges.setMargins(4, 4, 4, 4);
        badges.setLineSpacing(4);
    }

    void show(Audit audit, Palette palette) {
        badges.setText("");
        for (Audit.PassResult pass : audit.passes()) {
            // A badge is kept whole where the line wraps.
            String badge = (" " + pass.pass().title() + ": " + Pages.word(pass.light()) + " ").replace(' ', '\u00A0')
                    .replace('-', '\u2011');
            int start = badges.getCharCount();
            badges.append(badge + "  ");
            badges.setStyleRange(new StyleRange(start, badge.length(), Palette.swt(palette.ink()),
                    Pages.ground(pass.light(), palette)));
        }
    }
}
