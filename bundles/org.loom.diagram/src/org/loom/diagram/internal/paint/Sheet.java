package org.loom.diagram.internal.paint;

import org.loom.diagram.Overlay;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.content.Diagram;
import org.loom.diagram.internal.layout.Box;
import org.loom.diagram.internal.layout.Picture;
import org.loom.diagram.internal.layout.Type;

/** A picture as a page of its own, under its title and its legend. */
public final class Sheet {
    private static final double MARGIN = 24;
    private static final double NARROWEST = 560;

    private final Picture picture;
    private final Marks marks;
    private final Legend legend;
    private final Box content;
    private final double heading;
    private final Box page;

    public Sheet(Picture picture, Overlay overlay) {
        this.picture = picture;
        marks = new Marks(picture.diagram(), overlay);
        legend = new Legend(picture.diagram(), marks);
        Box bounds = picture.bounds();
        content = new Box(bounds.x(), bounds.y(), Math.max(NARROWEST, bounds.width()), bounds.height());
        heading = (picture.diagram().title().isEmpty() ? 0 : Type.HEADING.leading()) + Type.SUBHEADING.leading() + 10;
        double above = heading + legend.height(content.width()) + 16;
        page = new Box(Math.floor(content.x()), Math.floor(content.y() - above), Math.ceil(content.width()),
                Math.ceil(content.height() + above)).grown(MARGIN);
    }

    public Picture picture() {
        return picture;
    }

    public int width() {
        return (int) page.width();
    }

    public int height() {
        return (int) page.height();
    }

    /** In the picture's coordinates. */
    Box page() {
        return page;
    }

    String description() {
        Diagram diagram = picture.diagram();
        return (diagram.title().isEmpty() ? "" : diagram.title() + ": ") + diagram.subtitle();
    }

    void paint(Surface surface) {
        surface.box(page, 0, Tint.PAPER, new Surface.Pen(Tint.PAPER, 1, false));
        Spot corner = page.corner().plus(MARGIN, MARGIN);
        Diagram diagram = picture.diagram();
        if (!diagram.title().isEmpty()) {
            surface.text(Type.HEADING.fit(diagram.title(), content.width()), corner.plus(0, Type.HEADING.size() - 3),
                    Type.HEADING, Tint.TEXT);
        }
        surface.text(Type.SUBHEADING.fit(diagram.subtitle() + (diagram.nodes().isEmpty() ? ": nothing to show" : ""),
                content.width()), corner.plus(0, heading - 12), Type.SUBHEADING, Tint.QUIET);
        legend.paint(surface, corner.plus(0, heading), content.width());
        new Painter(picture, marks, surface).paint(page, true);
    }
}
