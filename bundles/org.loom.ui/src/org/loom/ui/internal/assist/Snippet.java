package org.loom.ui.internal.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.loom.dsl.ide.Span;

/**
 * Text to insert, with the blanks that Tab then steps through.
 *
 * @param exit where the caret ends, from the start of the text
 */
record Snippet(String text, List<Span> blanks, int exit) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]*)}");

    static Snippet plain(String text) {
        return new Snippet(text, List.of(), text.length());
    }

    static Snippet of(String template) {
        StringBuilder text = new StringBuilder();
        List<Span> blanks = new ArrayList<>();
        int exit = -1;
        Matcher placeholder = PLACEHOLDER.matcher(template);
        while (placeholder.find()) {
            placeholder.appendReplacement(text, "");
            if (placeholder.group(1).equals("cursor")) {
                exit = text.length();
            } else {
                blanks.add(new Span(text.length(), placeholder.group(1).length()));
                text.append(placeholder.group(1));
            }
        }
        placeholder.appendTail(text);
        return new Snippet(text.toString(), blanks, exit < 0 ? text.length() : exit);
    }

    /** Starts on the blanks of the text that now stands at an offset, and returns what to select. */
    Point enter(ITextViewer viewer, int offset) {
        if (blanks.isEmpty()) {
            return new Point(offset + exit, 0);
        }
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Span blank : blanks) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(viewer.getDocument(), offset + blank.offset(), blank.length()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, offset + exit, 0, Integer.MAX_VALUE);
            mode.enter();
            return new Point(offset + blanks.get(0).offset(), blanks.get(0).length());
        } catch (BadLocationException e) {
            throw new IllegalStateException("A blank lies outside the text that was just inserted.", e);
        }
    }
}
