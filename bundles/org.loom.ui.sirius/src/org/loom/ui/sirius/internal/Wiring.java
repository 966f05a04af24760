package org.loom.ui.sirius.internal;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Route;
import org.loom.sirius.internal.Features;
import org.loom.sirius.internal.scene.Scene;

/** Gives lines the routes of the shared layout, as GMF's anchors and bend points. */
record Wiring(Scene scene, Picture picture) {
    /** A curve of the layout has many points, and each would be a handle in Sirius. */
    private static final double TOLERANCE = 5;
    /** The desktop's type is wider than that of the layout, and a row here also states its time. */
    private static final double WIDER = 1.1;
    private static final double ROOM_FOR_TIME = 90;

    void apply(Map<String, EObject> boxes, List<EObject> lines) {
        if (scene.diagram().kind() == DiagramKind.TIMELINE) {
            boxes.forEach((id, view) -> {
                Notation.setBounds(view, "width", box(id).width());
                Notation.setBounds(view, "height", box(id).height());
            });
        }
        Map<DiagramEdge, Route> routes = new IdentityHashMap<>();
        picture.routes().forEach(route -> routes.put(route.edge(), route));
        for (EObject view : lines) {
            EObject object = Notation.target(view);
            scene.line(object).or(() -> scene.step(object)).map(routes::get).ifPresent(route -> follow(view, route));
        }
    }

    private Box box(String id) {
        Box box = picture.box(id);
        return scene.diagram().kind() != DiagramKind.TIMELINE ? box
                : new Box(box.x(), box.y(), box.width() * WIDER + ROOM_FOR_TIME, box.height());
    }

    private void follow(EObject view, Route route) {
        Spot start = route.start();
        Spot end = route.end();
        anchor(view, "sourceAnchor", box(route.edge().from()), start);
        anchor(view, "targetAnchor", box(route.edge().to()), end);
        List<Spot> bends = new ArrayList<>(List.of(start));
        addBends(route.points(), bends);
        Features.parse(Features.one(view, "bendpoints"), "points", bends.stream()
                .map(at -> Stream.of(at.x() - start.x(), at.y() - start.y(), at.x() - end.x(), at.y() - end.y())
                        .map(Math::round).toList().toString()).collect(Collectors.joining("$")));
        Box label = route.label();
        if (label != null) {
            // Beside the line, as a label of Sirius has no ground of its own to hide it.
            Notation.move(Features.many(view, "children").get(0),
                    offset(bends, label.centre().plus(label.width() / 2, 0)));
        }
    }

    /** GMF places a label from the middle of its line: x along the segment there, and y across it. */
    private static Spot offset(List<Spot> bends, Spot label) {
        double left = IntStream.range(1, bends.size()).mapToDouble(i -> bends.get(i - 1).distance(bends.get(i))).sum();
        left /= 2;
        int end = 1;
        while (end < bends.size() - 1 && left > bends.get(end - 1).distance(bends.get(end))) {
            left -= bends.get(end - 1).distance(bends.get(end));
            end++;
        }
        Spot from = bends.get(end - 1);
        double angle = Math.atan2(bends.get(end).y() - from.y(), bends.get(end).x() - from.x());
        Spot away = label.plus(-from.x(), -from.y());
        return new Spot(away.x() * Math.cos(angle) + away.y() * Math.sin(angle) - left,
                away.y() * Math.cos(angle) - away.x() * Math.sin(angle));
    }

    private static void anchor(EObject view, String end, Box box, Spot at) {
        if (Features.one(view, end) == null) {
            Features.set(view, end, Features.create(view.eClass().getEPackage(), "IdentityAnchor"));
        }
        Features.set(Features.one(view, end), "id", String.format(Locale.ROOT, "(%.3f,%.3f)",
                share(at.x() - box.x(), box.width()), share(at.y() - box.y(), box.height())));
    }

    private static double share(double part, double whole) {
        return Math.max(0, Math.min(1, part / whole));
    }

    /** Douglas and Peucker's simplification. It adds all the points that stay but the first. */
    private static void addBends(List<Spot> points, List<Spot> bends) {
        Spot first = points.get(0);
        Spot last = points.get(points.size() - 1);
        IntStream.range(1, points.size() - 1).boxed().filter(i -> offLine(points.get(i), first, last) > TOLERANCE)
                .max(Comparator.comparingDouble(i -> offLine(points.get(i), first, last))).ifPresentOrElse(i -> {
                    addBends(points.subList(0, i + 1), bends);
                    addBends(points.subList(i, points.size()), bends);
                }, () -> bends.add(last));
    }

    private static double offLine(Spot spot, Spot from, Spot to) {
        return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), spot.x(), spot.y());
    }
}
