package org.loom.ui.diagram.internal.canvas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Route;
import org.loom.edit.Target;
import org.loom.ui.diagram.internal.session.Session;

/** Turns the mouse and the keys into gestures, according to the tool. */
public final class Gestures {
    public static final double ZOOM_STEP = 1.25;
    private static final int CLICK_SLACK = 4;
    private static final int WHEEL_STEP = 24;
    private static final int NUDGE = 10;

    private final Canvas canvas;
    private final Session session;
    private final Viewport viewport;
    private final Selecting selecting;
    private final Drawing drawing;
    private final List<Runnable> toolListeners = new ArrayList<>();
    private Tool tool = Tool.SELECT;
    private @Nullable Drag drag;
    private Point pressed = new Point(0, 0);
    private Spot pointer = new Spot(0, 0);
    private boolean moved;
    /** A line that was begun with a click, and ends with the next. */
    private boolean held;

    Gestures(Canvas canvas, Session session, Viewport viewport) {
        this.canvas = canvas;
        this.session = session;
        this.viewport = viewport;
        selecting = new Selecting(session, viewport);
        drawing = new Drawing(canvas, session, viewport);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && tool.equals(Tool.SELECT) && !drawing.isTyping()) {
                drag = null;
                canvas.getDisplay().asyncExec(drawing::retitle);
            }
        });
        canvas.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE) {
                Point at = canvas.toControl(event.x, event.y);
                use(Tool.SELECT);
                session.picture().ifPresent(picture -> selecting.point(picture, viewport.spot(at.x, at.y)));
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.KeyDown, this::key);
    }

    /** What a box stands for. */
    static Optional<Target> target(DiagramNode node) {
        Connection connection = node.connection();
        return node.id().equals(DiagramNode.NOWHERE) ? Optional.empty()
                : Optional.of(connection == null ? Target.of(node.id()) : Target.of(connection));
    }

    static List<Route> selectedRoutes(Picture picture, Collection<Target> selected) {
        return picture.routes().stream().filter(route -> {
            Connection connection = route.edge().connection();
            return connection != null && selected.contains(Target.of(connection));
        }).toList();
    }

    public Drawing drawing() {
        return drawing;
    }

    public Tool tool() {
        return tool;
    }

    public void onToolChange(Runnable listener) {
        toolListeners.add(listener);
    }

    public void use(Tool next) {
        tool = next;
        drag = null;
        held = false;
        session.say(next.hint(), false);
        canvas.setCursor(next.equals(Tool.SELECT) ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        toolListeners.forEach(Runnable::run);
    }

    private void press(Event event) {
        canvas.setFocus();
        Picture picture = session.picture().orElse(null);
        if (picture == null || event.button > 2 || held) {
            return;
        }
        pressed = new Point(event.x, event.y);
        pointer = viewport.spot(event.x, event.y);
        moved = false;
        Spot start = pointer;
        if (event.button == 2) {
            drag = Drag.pan(viewport, start, canvas::redraw);
        } else if (tool instanceof Tool.Create create) {
            drag = Drag.pan(viewport, start, () -> finish(() -> drawing.create(create.type(), start)));
        } else if (tool instanceof Tool.Connect connect) {
            drag = connecting(picture, connect, start);
        } else {
            session.say("", false);
            drag = selecting.press(picture, start, event.stateMask);
        }
    }

    private Drag connecting(Picture picture, Tool.Connect connect, Spot start) {
        Optional<String> first = Selecting.nameAt(picture, start);
        if (first.isEmpty() && connect.kind() != ConnectionKind.SWAY) {
            return Drag.pan(viewport, start, canvas::redraw);
        }
        Consumer<Spot> drop = end -> finish(() -> drawing.connect(connect, first,
                session.picture().flatMap(now -> Selecting.nameAt(now, end))
                        .filter(id -> !first.equals(Optional.of(id)))));
        return Drag.line(start, drop, () -> {
            if (connect.joinsBoxes()) {
                held = true;
                moved = true;
                drag = Drag.line(start, drop, canvas::redraw);
            } else {
                drop.accept(start);
            }
        });
    }

    /** A tool is for one use. */
    private void finish(Runnable work) {
        use(Tool.SELECT);
        work.run();
    }

    private void move(Event event) {
        Drag current = drag;
        pointer = viewport.spot(event.x, event.y);
        if (current != null) {
            moved |= Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_SLACK;
            if (moved) {
                current.move(pointer);
                canvas.redraw();
            }
        }
    }

    private void release(Event event) {
        Drag current = drag;
        if (current != null && event.button <= 2) {
            move(event);
            drag = null;
            held = false;
            if (moved) {
                current.drop(viewport.spot(event.x, event.y));
            } else {
                current.click();
            }
            canvas.redraw();
        }
    }

    private void wheel(Event event) {
        event.doit = false;
        if ((event.stateMask & SWT.MOD1) != 0) {
            viewport.zoomBy(Math.pow(ZOOM_STEP, Integer.signum(event.count)), viewport.spot(event.x, event.y));
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            viewport.scroll(-event.count * WHEEL_STEP, 0);
        } else {
            viewport.scroll(0, -event.count * WHEEL_STEP);
        }
    }

    private void key(Event event) {
        int dx = event.keyCode == SWT.ARROW_LEFT ? -1 : event.keyCode == SWT.ARROW_RIGHT ? 1 : 0;
        int dy = event.keyCode == SWT.ARROW_UP ? -1 : event.keyCode == SWT.ARROW_DOWN ? 1 : 0;
        if (dx != 0 || dy != 0) {
            event.doit = false;
            if ((event.stateMask & SWT.SHIFT) != 0) {
                selecting.nudge(dx * NUDGE, dy * NUDGE);
            } else {
                selecting.step(dx, dy);
            }
            return;
        }
        switch (event.character) {
            case SWT.ESC -> use(Tool.SELECT);
            case SWT.CR -> drawing.retitle();
            case '+', '=' -> viewport.zoomBy(ZOOM_STEP);
            case '-' -> viewport.zoomBy(1 / ZOOM_STEP);
            case '0' -> viewport.fit();
            case '1' -> viewport.zoomBy(1 / viewport.zoom());
            default -> event.doit = true;
        }
    }

    void paint(SwtSurface surface) {
        Drag current = drag;
        if (current != null && moved) {
            current.paint(surface, pointer);
        }
    }
}
