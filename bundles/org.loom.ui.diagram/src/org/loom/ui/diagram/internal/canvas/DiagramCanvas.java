package org.loom.ui.diagram.internal.canvas;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Route;
import org.loom.diagram.internal.layout.Sizes;
import org.loom.diagram.internal.paint.Marks;
import org.loom.diagram.internal.paint.Painter;
import org.loom.diagram.internal.paint.Surface;
import org.loom.edit.Target;
import org.loom.ui.diagram.internal.session.Session;

/** Shows the session's picture, with the selection and the gesture that is under way. */
public final class DiagramCanvas {
    static final int ACCENT = 0x0A6CFF;
    private static final double SMALLEST_LETTERED = 0.25;
    private static final double SMALLEST_LEGIBLE = 0.6;
    private static final double HANDLE = 9;

    private final Canvas canvas;
    private final Session session;
    private final Viewport viewport;
    private final Gestures gestures;
    private Optional<Picture> shown = Optional.empty();
    private Optional<Marks> marks = Optional.empty();

    public DiagramCanvas(Composite parent, Session session) {
        this.session = session;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        viewport = new Viewport(canvas);
        gestures = new Gestures(canvas, session, viewport);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseMove, event -> {
            String tip = (event.stateMask & SWT.BUTTON_MASK) != 0 ? null : tip(viewport.spot(event.x, event.y));
            if (!Objects.equals(tip, canvas.getToolTipText())) {
                canvas.setToolTipText(tip);
            }
        });
        canvas.addListener(SWT.MouseDown, event -> canvas.setToolTipText(null));
        session.listen(aspect -> {
            if (aspect == Session.Aspect.PICTURE) {
                session.picture().ifPresent(this::show);
            } else if (aspect == Session.Aspect.SELECTION) {
                selected().ifPresent(id -> viewport.reveal(shown.orElseThrow().box(id)));
            }
            canvas.redraw();
        });
    }

    public Canvas control() {
        return canvas;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Gestures gestures() {
        return gestures;
    }

    private Optional<String> selected() {
        return session.selection().size() != 1 || !(session.selection().get(0) instanceof Target.Named node)
                ? Optional.empty() : shown.filter(now -> now.boxes().containsKey(node.name())).map(now -> node.name());
    }

    private void show(Picture next) {
        Picture old = shown.orElse(null);
        shown = Optional.of(next);
        marks = Optional.of(new Marks(next.diagram(), session.overlay()));
        viewport.setContent(next.bounds());
        if (old == next) {
            return;
        } else if (old == null || old.diagram().kind() != next.diagram().kind()) {
            viewport.start();
        } else if (!old.diagram().query().focus().equals(next.diagram().query().focus())) {
            // The selected box stays under the pointer while its surroundings change.
            selected().filter(old.boxes()::containsKey).ifPresentOrElse(id -> viewport.pan(
                    next.box(id).x() - old.box(id).x(), next.box(id).y() - old.box(id).y()), viewport::start);
        } else if (!viewport.area().overlaps(next.bounds().grown(1))) {
            viewport.start();
        }
        selected().filter(id -> old == null || old.diagram().kind() != next.diagram().kind()
                || !old.boxes().containsKey(id)).ifPresent(id -> viewport.reveal(next.box(id)));
    }

    /** Null unless it says more than can be read in the box. */
    private String tip(Spot spot) {
        return shown.flatMap(picture -> picture.nodeAt(spot).filter(node -> viewport.zoom() < SMALLEST_LEGIBLE
                || !marks.orElseThrow().findings(node).isEmpty()
                || !String.join(" ", Sizes.lines(node, picture.diagram().kind())).equals(node.title())))
                .map(node -> marks.orElseThrow().tip(node))
                .map(LegacyActionTools::escapeMnemonics).orElse(null);
    }

    private void paint(GC gc) {
        gc.setBackground(SwtSurface.colour(0xFFFFFF));
        gc.fillRectangle(canvas.getClientArea());
        Picture picture = shown.orElse(null);
        try (SwtSurface surface = new SwtSurface(gc, viewport.origin(), viewport.zoom())) {
            if (picture != null) {
                new Painter(picture, marks.orElseThrow(), surface).paint(viewport.area(),
                        viewport.zoom() >= SMALLEST_LETTERED);
                paintSelection(picture, surface);
            }
            gestures.paint(surface);
        }
    }

    private void paintSelection(Picture picture, SwtSurface surface) {
        Surface.Pen pen = new Surface.Pen(ACCENT, 2 / Math.min(1, viewport.zoom()), false);
        Set<Target> selected = Set.copyOf(session.selection());
        picture.diagram().nodes().stream().filter(node -> Gestures.target(node).filter(selected::contains).isPresent())
                .forEach(node -> surface.frame(picture.box(node.id()).grown(3), 8, pen));
        for (Route route : Gestures.selectedRoutes(picture, selected)) {
            surface.line(route.points(), pen);
            List.of(route.start(), route.end()).forEach(
                    end -> surface.box(new Box(0, 0, HANDLE, HANDLE).centredOn(end), HANDLE / 2, 0xFFFFFF, pen));
        }
    }
}
