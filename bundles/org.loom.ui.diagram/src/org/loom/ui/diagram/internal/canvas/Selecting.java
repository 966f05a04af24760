package org.loom.ui.diagram.internal.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.eclipse.swt.SWT;
import org.loom.diagram.Connection;
import org.loom.diagram.ConnectionKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Route;
import org.loom.edit.Edit;
import org.loom.edit.Target;
import org.loom.facts.Names;
import org.loom.ui.diagram.internal.session.Author;
import org.loom.ui.diagram.internal.session.Session;

/** The gestures of the selection tool: selecting, moving, and dragging the end of a line. */
final class Selecting {
    private static final double REACH = 5;
    private static final double HANDLE_REACH = 8;

    private final Session session;
    private final Author author;
    private final Viewport viewport;

    Selecting(Session session, Viewport viewport) {
        this.session = session;
        this.viewport = viewport;
        author = new Author(session);
    }

    /** The node at a spot, as the end of a line. A chip stands for its host. */
    static Optional<String> nameAt(Picture picture, Spot spot) {
        return picture.nodeAt(spot).map(node -> Objects.requireNonNullElse(node.host(), node.id()))
                .filter(id -> !id.equals(DiagramNode.NOWHERE));
    }

    private Optional<Target> targetAt(Picture picture, Spot spot) {
        return picture.nodeAt(spot).flatMap(Gestures::target).or(() -> picture.routeAt(spot, REACH / viewport.zoom())
                .map(route -> Target.of(Objects.requireNonNull(route.edge().connection()))));
    }

    /** Selects what is at a spot, unless that is a part of the selection. */
    void point(Picture picture, Spot spot) {
        Optional<Target> target = targetAt(picture, spot);
        if (target.filter(session.selection()::contains).isEmpty()) {
            session.select(target.stream().toList());
        }
    }

    Drag press(Picture picture, Spot start, int keys) {
        Optional<Target> target = targetAt(picture, start);
        if ((keys & (SWT.SHIFT | SWT.MOD1)) != 0) {
            return Drag.frames(end -> List.of(Box.around(List.of(start, end))),
                    end -> session.select(within(picture, Box.around(List.of(start, end)))),
                    () -> target.ifPresent(this::toggle));
        }
        Optional<Drag> handle = handle(picture, start);
        DiagramNode node = picture.nodeAt(start).orElse(null);
        if (handle.isPresent()) {
            return handle.get();
        } else if (node == null || node.connection() != null) {
            return Drag.pan(viewport, start, () -> session.select(target.stream().toList()));
        }
        point(picture, start);
        List<String> ids = node.isChip() || target.isEmpty() || !picture.diagram().kind().isPlaceable()
                ? List.of(node.id()) : selectedHosts(picture);
        return Drag.frames(end -> ids.stream()
                .map(id -> picture.box(id).moved(end.x() - start.x(), end.y() - start.y())).toList(), end -> {
                    if (node.isChip()) {
                        relocate(picture, node, end);
                    } else if (picture.diagram().kind().isPlaceable()) {
                        author.move(ids, end.x() - start.x(), end.y() - start.y());
                    } else {
                        retell(picture, node.id(), end);
                    }
                }, () -> target.ifPresent(this::choose));
    }

    /** In focus mode, the neighbourhood follows. */
    private void choose(Target target) {
        session.select(List.of(target));
        if (!session.query().focus().isEmpty()) {
            session.show(session.query().around(session.selectedNames(), session.query().hops()));
        }
    }

    private void toggle(Target target) {
        List<Target> targets = new ArrayList<>(session.selection());
        if (!targets.remove(target)) {
            targets.add(target);
        }
        session.select(targets);
    }

    private static List<Target> within(Picture picture, Box area) {
        return picture.diagram().hosts().stream().filter(node -> area.overlaps(picture.box(node.id())))
                .flatMap(node -> Gestures.target(node).stream()).toList();
    }

    private List<String> selectedHosts(Picture picture) {
        Set<Target> selected = Set.copyOf(session.selection());
        return picture.diagram().hosts().stream().map(DiagramNode::id).filter(id -> selected.contains(Target.of(id)))
                .toList();
    }

    /** The end of a selected line, if one is at the spot. */
    private Optional<Drag> handle(Picture picture, Spot spot) {
        for (Route route : Gestures.selectedRoutes(picture, session.selection())) {
            boolean start = route.start().distance(spot) < route.end().distance(spot);
            if ((start ? route.start() : route.end()).distance(spot) <= HANDLE_REACH / viewport.zoom()) {
                Connection line = Objects.requireNonNull(route.edge().connection());
                // A sender's line is drawn toward its channel, though the channel is its source.
                boolean source = start != (line.kind() == ConnectionKind.MEMBER
                        && route.edge().to().equals(line.source()));
                return Optional.of(Drag.line(start ? route.end() : route.start(), end -> nameAt(picture, end)
                        .ifPresent(name -> author.perform(new Edit.Reconnect(line, source ? name : line.source(),
                                source ? line.target() : name))), () -> session.select(List.of(Target.of(line)))));
            }
        }
        return Optional.empty();
    }

    /** Sets where an occupant is before the story. */
    private void relocate(Picture picture, DiagramNode occupant, Spot end) {
        picture.nodeAt(end).map(node -> Objects.requireNonNullElse(node.host(), node.id()))
                .filter(place -> !place.equals(occupant.host()))
                .map(place -> place.equals(DiagramNode.NOWHERE) ? "" : Names.quoted(place))
                .ifPresent(place -> author.perform(new Edit.SetField(Target.of(occupant.id()), "at", place))
                        .ifPresent(done -> session.say("Before the story, " + occupant.id() + " is now "
                                + (place.isEmpty() ? "nowhere" : "at " + place) + ".", false)));
    }

    private void retell(Picture picture, String event, Spot end) {
        Optional<String> above = picture.boxes().keySet().stream()
                .filter(id -> !id.equals(event) && picture.box(id).centre().y() < end.y())
                .max(Comparator.comparingDouble(id -> picture.box(id).y()));
        author.perform(new Edit.Retell(event, above.orElse(null)));
    }

    void nudge(double dx, double dy) {
        session.picture().filter(picture -> picture.diagram().kind().isPlaceable()).map(this::selectedHosts)
                .filter(ids -> !ids.isEmpty()).ifPresent(ids -> author.move(ids, dx, dy));
    }

    /** Selects the nearest box in a direction. With no selection, starts from the middle of the view. */
    void step(int dx, int dy) {
        session.picture().ifPresent(picture -> {
            Spot from = selectedHosts(picture).stream().findFirst().map(picture::box).orElse(viewport.area()).centre();
            picture.diagram().hosts().stream().filter(node -> {
                Spot to = picture.box(node.id()).centre();
                return (to.x() - from.x()) * dx + (to.y() - from.y()) * dy > 2;
            }).min(Comparator.comparingDouble(node -> {
                Spot to = picture.box(node.id()).centre();
                return Math.abs(to.x() - from.x()) * (dx == 0 ? 0.3 : 1)
                        + Math.abs(to.y() - from.y()) * (dy == 0 ? 4 : 1);
            })).flatMap(Gestures::target).ifPresent(this::choose);
        });
    }
}
