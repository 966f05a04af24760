package org.loom.ui.diagram.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.loom.api.operations.Diagrams;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.DiagramQuery;
import org.loom.diagram.Figure;
import org.loom.diagram.Layer;
import org.loom.diagram.Positions;
import org.loom.diagram.internal.layout.Picture;
import org.loom.facts.BadInputException;
import org.loom.ui.diagram.internal.canvas.Gestures;
import org.loom.ui.diagram.internal.canvas.Viewport;
import org.loom.ui.diagram.internal.session.Author;
import org.loom.ui.diagram.internal.session.Session;

/** Chooses the diagram, and how much of it is seen. */
final class ViewBar {
    private static final int MOST_HOPS = 4;

    private final ToolBar bar;
    private final Session session;
    private final Map<DiagramKind, ToolItem> kinds = new EnumMap<>(DiagramKind.class);
    private final IWorkbenchPage page;
    private final ToolItem wide;
    private final ToolItem focus;
    private final ToolItem arrange;

    ViewBar(Composite parent, IWorkbenchPage page, Session session, Supplier<Viewport> viewport) {
        this.page = page;
        this.session = session;
        bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT | SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).hint(1, SWT.DEFAULT).applyTo(bar);
        for (DiagramKind kind : DiagramKind.values()) {
            kinds.put(kind, add(capitalised(kind.word()), kind.heading(), SWT.CHECK,
                    item -> show(session.query().showing(kind))));
        }
        separate();
        add("\u2212", "Zoom out (\u2212)", SWT.PUSH, item -> viewport.get().zoomBy(1 / Gestures.ZOOM_STEP));
        add("+", "Zoom in (+)", SWT.PUSH, item -> viewport.get().zoomBy(Gestures.ZOOM_STEP));
        add("Fit", "Show the whole diagram (0)", SWT.PUSH, item -> viewport.get().fit());
        wide = add("Wide", "Give the diagram the whole window, or bring the views back", SWT.CHECK, item -> {
            DrawingPerspective.show(page, !DrawingPerspective.isShown(page));
            update();
        });
        separate();
        focus = add("Focus", "Show only the neighbourhood of the selection", SWT.CHECK, item -> toggleFocus());
        add("Layers", "Choose what is shown", SWT.PUSH, this::openLayers);
        arrange = add("Arrange", "Drop the positions that you have set, and lay the diagram out again", SWT.PUSH,
                item -> new Author(session).arrange());
        add("Export\u2026", "Save the diagram as SVG or PNG", SWT.PUSH, item -> export());
        session.listen(aspect -> update());
        update();
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private ToolItem separate() {
        return new ToolItem(bar, SWT.SEPARATOR);
    }

    private ToolItem add(String text, String tip, int style, Consumer<ToolItem> action) {
        ToolItem item = new ToolItem(bar, style);
        item.setText(" " + text + " ");
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.accept(item));
        return item;
    }

    private void show(DiagramQuery query) {
        session.show(query);
        update();
    }

    private void update() {
        DiagramQuery query = session.query();
        kinds.forEach((kind, item) -> item.setSelection(kind == query.kind()));
        wide.setSelection(DrawingPerspective.isShown(page));
        focus.setSelection(!query.focus().isEmpty());
        arrange.setEnabled(!session.placings().get().of(query.kind()).isEmpty());
    }

    private void toggleFocus() {
        DiagramQuery query = session.query();
        if (query.focus().isEmpty() && session.selection().isEmpty()) {
            session.say("First select what to focus on.", true);
        }
        show(query.around(query.focus().isEmpty() ? session.selectedNames() : List.of(), query.hops()));
    }

    private void openLayers(ToolItem item) {
        Menu menu = new Menu(bar);
        DiagramQuery query = session.query();
        for (Layer layer : Layer.of(query.kind())) {
            Set<Layer> hidden = new HashSet<>(query.hidden());
            if (!hidden.remove(layer)) {
                hidden.add(layer);
            }
            choice(menu, capitalised(layer.word()), query.shows(layer), query.hiding(hidden));
        }
        for (int hops = 1; hops <= MOST_HOPS && !query.focus().isEmpty(); hops++) {
            choice(menu, "Focus reaches " + hops + (hops == 1 ? " link" : " links"), hops == query.hops(),
                    query.around(query.focus(), hops));
        }
        menu.addListener(SWT.Hide, event -> bar.getDisplay().asyncExec(menu::dispose));
        menu.setLocation(bar.toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
        menu.setVisible(true);
    }

    private void choice(Menu menu, String text, boolean chosen, DiagramQuery query) {
        MenuItem item = new MenuItem(menu, SWT.CHECK);
        item.setText(text);
        item.setSelection(chosen);
        item.addListener(SWT.Selection, event -> show(query));
    }

    private void export() {
        Picture picture = session.picture().orElse(null);
        if (picture == null) {
            return;
        }
        FileDialog dialog = new FileDialog(bar.getShell(), SWT.SAVE);
        dialog.setText("Export the diagram as .svg or .png");
        dialog.setFilterPath(session.root().getParent().toString());
        dialog.setFileName(session.root().getFileName().toString().replaceFirst("(?i)\\.loom$", "") + "-"
                + picture.diagram().kind().word() + ".svg");
        dialog.setOverwrite(true);
        String file = dialog.open();
        try {
            if (file != null) {
                DiagramQuery query = picture.diagram().query();
                Positions shown = session.placings().get().of(query.kind()).isEmpty() ? Positions.NONE
                        : Positions.NONE.with(query.kind(), picture.positions());
                Diagrams.write(Figure.of(session.story().orElseThrow(), query, shown, session.overlay()),
                        Path.of(file), 1);
                session.say("Wrote " + file + ".", false);
            }
        } catch (BadInputException refused) {
            session.say(refused.getMessage(), true);
        }
    }
}
