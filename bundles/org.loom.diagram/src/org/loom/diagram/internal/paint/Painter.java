package org.loom.diagram.internal.paint;

import java.util.List;

import com.google.common.collect.Lists;
import org.loom.diagram.DiagramKind;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Curves;
import org.loom.diagram.internal.layout.Guide;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Route;
import org.loom.diagram.internal.layout.Sizes;
import org.loom.diagram.internal.layout.Type;
import org.loom.facts.check.Severity;

/** The one routine that draws a picture, whatever the surface. */
public final class Painter {
    private static final double RADIUS = 6;
    private static final double DOT = 9;
    private static final double BADGE = 15;

    private final Picture picture;
    private final Marks marks;
    private final Surface surface;

    public Painter(Picture picture, Marks marks, Surface surface) {
        this.picture = picture;
        this.marks = marks;
        this.surface = surface;
    }

    /**
     * @param area only what reaches into it is drawn
     * @param lettered false leaves out all text, for a view too small to read
     */
    public void paint(Box area, boolean lettered) {
        Box near = area.grown(BADGE);
        for (Guide guide : picture.guides()) {
            if (Box.around(List.of(guide.from(), guide.to(), guide.at())).grown(100).overlaps(near)) {
                surface.line(List.of(guide.from(), guide.to()), new Surface.Pen(Tint.RULE, 1, false));
                if (lettered && !guide.text().isEmpty()) {
                    surface.text(guide.text(), guide.at(), Type.CAPTION, Tint.QUIET);
                }
            }
        }
        List<Route> routes = picture.routes().stream().filter(route -> route.bounds().overlaps(near)).toList();
        routes.forEach(route -> line(surface, route.points(), route.edge().heads(), marks.tint(route.edge()),
                width(route.edge().weight())));
        for (DiagramNode node : picture.diagram().nodes()) {
            if (picture.box(node.id()).overlaps(near)) {
                surface.group(marks.tip(node), () -> node(node, lettered));
            }
        }
        if (lettered) {
            routes.forEach(this::label);
        }
    }

    static double width(double weight) {
        return 0.8 + 3.2 * weight;
    }

    static void line(Surface surface, List<Spot> points, DiagramEdge.Heads heads, Tint tint, double width) {
        List<Spot> shaft = points;
        if (heads != DiagramEdge.Heads.NONE) {
            shaft = head(surface, shaft, tint, width);
        }
        if (heads == DiagramEdge.Heads.BOTH) {
            shaft = head(surface, Lists.reverse(shaft), tint, width);
        }
        surface.line(shaft, tint.pen(width));
    }

    /** Draws an arrowhead at the end of a line, and returns the rest of the line. */
    private static List<Spot> head(Surface surface, List<Spot> points, Tint tint, double width) {
        double length = 5.5 + width * 1.2;
        List<Spot> shaft = Curves.shortened(points, length);
        Spot tip = points.get(points.size() - 1);
        Spot base = shaft.get(shaft.size() - 1);
        double dx = (tip.x() - base.x()) / 2;
        double dy = (tip.y() - base.y()) / 2;
        surface.polygon(List.of(tip, base.plus(-dy, dx), base.plus(dy, -dx)), tint.ink());
        return shaft;
    }

    private void label(Route route) {
        Box box = route.label();
        if (box == null) {
            return;
        }
        Tint line = marks.tint(route.edge());
        surface.box(box, 3, Tint.PAPER, new Surface.Pen(Tint.fade(line.ink()), 0.8, false));
        double y = box.y() - 2;
        for (DiagramEdge.Note note : route.edge().notes()) {
            String text = Sizes.note(note);
            y += Type.CHIP.leading();
            surface.text(text, new Spot(box.centre().x() - Type.CHIP.width(text) / 2, y), Type.CHIP,
                    line.text() == Tint.TEXT ? note.look().ink() : line.text());
        }
    }

    private void node(DiagramNode node, boolean lettered) {
        Box box = picture.box(node.id());
        Tint tint = marks.tint(node);
        boolean row = picture.diagram().kind() == DiagramKind.TIMELINE;
        if (row) {
            surface.box(new Box(box.x() + Sizes.DOT_ROOM - 3, box.y() + 1, box.width() - Sizes.DOT_ROOM,
                    box.height() - 2), 3, tint.fill(), tint.strong() || tint.dashed() ? tint.pen(1.2)
                            : new Surface.Pen(tint.fill(), 1, false));
            surface.box(new Box(0, 0, DOT, DOT).centredOn(new Spot(box.x() + Sizes.DOT_ROOM / 2, box.centre().y())),
                    DOT / 2, tint.dashed() ? Tint.PAPER : tint.ink(), new Surface.Pen(tint.ink(), 1.2, false));
        } else if (node.isChip()) {
            surface.box(box, box.height() / 2, tint.fill(), tint.pen(0.7));
        } else {
            surface.box(box, RADIUS, tint.fill(), tint.pen(tint.strong() ? 2.6 : 1.2));
        }
        if (lettered) {
            letter(node, box, tint, row);
        }
        marks.severity(node).ifPresent(severity -> badge(surface, new Spot(box.right() - 2, box.y() + 2), severity));
    }

    private void letter(DiagramNode node, Box box, Tint tint, boolean row) {
        Type type = Sizes.type(node);
        Spot at = box.corner().plus(row ? Sizes.DOT_ROOM + 1 : Sizes.PADDING, node.isChip() || row ? -1.5 : 2.5);
        for (String line : Sizes.lines(node, picture.diagram().kind())) {
            at = at.plus(0, type.leading());
            surface.text(line, at, type, tint.text());
        }
        if (!node.caption().isEmpty()) {
            surface.text(Type.CAPTION.fit(node.caption(), box.width() - 2 * Sizes.PADDING),
                    at.plus(0, Type.CAPTION.leading() + 0.5), Type.CAPTION, tint.quiet());
        }
    }

    static void badge(Surface surface, Spot centre, Severity severity) {
        int colour = severity == Severity.ERROR ? 0xD92D20 : severity == Severity.WARNING ? 0xE08A00 : 0x5B8DC9;
        String sign = severity == Severity.ERROR ? "x" : severity == Severity.WARNING ? "!" : "i";
        surface.box(new Box(0, 0, BADGE, BADGE).centredOn(centre), BADGE / 2, colour,
                new Surface.Pen(Tint.PAPER, 1, false));
        surface.text(sign, centre.plus(-Type.CHIP.width(sign) / 2, 3.8), Type.CHIP, Tint.PAPER);
    }
}
