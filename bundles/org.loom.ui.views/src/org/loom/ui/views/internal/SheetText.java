package org.loom.ui.views.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.loom.api.views.Line;
import org.loom.api.views.Sheet;

/** Shows a sheet as wrapped text. A line that is about a node leads to it. */
public final class SheetText {
    private static final int MOST_LINES = 200;

    private final StyledText text;
    private final NavigableMap<Integer, Optional<String>> nodes = new TreeMap<>();
    private final Consumer<String> clicked;
    private Sheet sheet = Sheet.titled("");
    private Palette palette;
    private Optional<String> pressed = Optional.empty();

    /**
     * @param clicked hears of a click on a line, with its node
     */
    public SheetText(Composite parent, Consumer<String> clicked) {
        this.clicked = clicked;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(8, 6, 8, 6);
        text.setLineSpacing(2);
        text.setWrapIndent(14);
        text.setCaret(null);
        text.setAlwaysShowScrollBars(false);
        text.addListener(SWT.MouseMove, event -> text.setCursor(
                text.getDisplay().getSystemCursor(at(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW)));
        text.addListener(SWT.MouseDown, this::press);
        text.addListener(SWT.MouseDoubleClick, event -> pressed.ifPresent(Nodes::reveal));
        text.addListener(SWT.MenuDetect, event -> pressed = at(text.toControl(event.x, event.y)));
        text.addListener(SWT.Paint, event -> {
            if (!Palette.of(text).equals(palette)) {
                write();
            }
        });
        Nodes.menu(text, () -> pressed).addMenuListener(menu -> menu.add(Widgets.action("Copy All", () -> {
            text.selectAll();
            text.copy();
            text.setSelection(0);
        })));
    }

    public Control control() {
        return text;
    }

    /** A sheet of the same title stays scrolled as it was. */
    public void show(Sheet next) {
        if (!next.equals(sheet)) {
            int top = next.title().equals(sheet.title()) ? text.getTopPixel() : 0;
            sheet = next;
            write();
            text.setTopPixel(top);
        }
    }

    /** The first click may change the sheet, so the second keeps to the node of the first. */
    private void press(Event event) {
        if (event.button == 1 && event.count == 1) {
            pressed = at(event);
            pressed.ifPresent(clicked);
        }
    }

    private Optional<String> at(Event event) {
        return at(new Point(event.x, event.y));
    }

    private Optional<String> at(Point point) {
        return Optional.ofNullable(nodes.floorEntry(text.getOffsetAtPoint(point))).flatMap(Map.Entry::getValue);
    }

    private void write() {
        palette = Palette.of(text);
        nodes.clear();
        StringBuilder page = new StringBuilder();
        List<StyleRange> styles = new ArrayList<>();
        append(page, styles, sheet.title(), palette.ink()).fontStyle = SWT.BOLD;
        for (Sheet.Section section : sheet.sections()) {
            if (!section.heading().isEmpty()) {
                nodes.put(page.length(), Optional.empty());
                append(page, styles, "\n\n" + section.heading(), palette.quiet()).fontStyle = SWT.BOLD;
            }
            for (Line line : section.lines().subList(0, Math.min(MOST_LINES, section.lines().size()))) {
                nodes.put(page.append('\n').length(), Optional.ofNullable(line.node()));
                append(page, styles, line.text(), palette.of(line.tone())).strikeout = line.tone() == Line.Tone.LOST;
                append(page, styles, (line.text().isEmpty() ? "" : "  ") + line.detail(), palette.quiet());
            }
            if (section.lines().size() > MOST_LINES) {
                nodes.put(page.length(), Optional.empty());
                append(page, styles, "\nand " + (section.lines().size() - MOST_LINES) + " more", palette.quiet());
            }
        }
        text.setText(page.toString());
        text.setStyleRanges(styles.stream().filter(style -> style.length > 0).toArray(StyleRange[]::new));
    }

    private static StyleRange append(StringBuilder page, List<StyleRange> styles, String words, int colour) {
        StyleRange style = new StyleRange(page.length(), words.length(), Palette.swt(colour), null);
        page.append(words);
        styles.add(style);
        return style;
    }
}
