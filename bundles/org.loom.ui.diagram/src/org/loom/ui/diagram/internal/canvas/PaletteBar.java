package org.loom.ui.diagram.internal.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Look;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.paint.Surface;
import org.loom.edit.NodeType;
import org.loom.edit.Palette;
import org.loom.ui.diagram.internal.session.Session;

/** The tools of the diagram that is shown. */
public final class PaletteBar {
    private static final int ICON = 16;

    private final ToolBar bar;
    private final Gestures gestures;
    private final Map<ToolItem, Tool> tools = new LinkedHashMap<>();
    private @Nullable DiagramKind kind;

    public PaletteBar(Composite parent, Session session, DiagramCanvas canvas) {
        gestures = canvas.gestures();
        bar = new ToolBar(parent, SWT.VERTICAL | SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 1).applyTo(bar);
        gestures.onToolChange(() -> {
            tools.forEach((item, tool) -> item.setSelection(tool.equals(gestures.tool())));
            if (!gestures.tool().equals(Tool.SELECT)) {
                canvas.control().setFocus();
            }
        });
        fill(session.query().kind());
        session.listen(aspect -> {
            if (aspect == Session.Aspect.PICTURE) {
                fill(session.query().kind());
            }
        });
    }

    public Control control() {
        return bar;
    }

    private void fill(DiagramKind shown) {
        if (kind == shown) {
            return;
        }
        kind = shown;
        tools.clear();
        List.of(bar.getItems()).forEach(ToolItem::dispose);
        add("select", Tool.SELECT, surface -> surface.polygon(
                List.of(new Spot(4, 1), new Spot(13, 10), new Spot(7.5, 10), new Spot(4, 14)), Look.CAUSE.ink()));
        for (NodeType type : Palette.nodes(shown)) {
            Look look = look(type);
            add(type.noun(), new Tool.Create(type), surface -> surface.box(new Box(1, 3, 13, 9), 2, look.fill(),
                    new Surface.Pen(look.ink(), 1.2, type == NodeType.POSSIBLE_EVENT)));
        }
        for (ConnectionKind line : Palette.connections(shown)) {
            Look look = line == ConnectionKind.RELATIONSHIP ? Look.LIKING : Look.valueOf(line.name());
            add(line == ConnectionKind.SHIFT ? "shift" : line.noun(), new Tool.Connect(line), surface -> {
                surface.line(List.of(new Spot(1, 8), new Spot(10, 8)), new Surface.Pen(look.ink(), 2, false));
                surface.polygon(List.of(new Spot(15, 8), new Spot(9, 4), new Spot(9, 12)), look.ink());
            });
        }
        gestures.use(Tool.SELECT);
        bar.requestLayout();
    }

    private static Look look(NodeType type) {
        return type == NodeType.LOCATION ? Look.PLACE
                : type == NodeType.POSSIBLE_EVENT ? Look.OUTCOME : Look.valueOf(type.name());
    }

    private void add(String noun, Tool tool, Consumer<Surface> icon) {
        Image image = new Image(bar.getDisplay(), (gc, width, height) -> {
            try (SwtSurface surface = new SwtSurface(gc, new Spot(0, 0), 1)) {
                icon.accept(surface);
            }
        }, ICON, ICON);
        ToolItem item = new ToolItem(bar, SWT.CHECK);
        item.setText(noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1));
        item.setImage(image);
        item.setToolTipText(tool.equals(Tool.SELECT) ? "Select, move and pan. Shift-drag selects several."
                : tool.hint());
        item.addListener(SWT.Selection, event -> gestures.use(tool));
        item.addListener(SWT.Dispose, event -> image.dispose());
        tools.put(item, tool);
    }
}
