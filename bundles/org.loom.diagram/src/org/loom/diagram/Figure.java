package org.loom.diagram;

import java.util.List;

import org.loom.diagram.internal.content.Contents;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.diagram.internal.layout.Layouts;
import org.loom.diagram.internal.paint.PngSurface;
import org.loom.diagram.internal.paint.Sheet;
import org.loom.diagram.internal.paint.SvgSurface;
import org.loom.story.Story;

/** One diagram, laid out and ready to be written as an image. It needs no display. */
public final class Figure {
    private final Sheet sheet;

    private Figure(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The whole diagram, laid out automatically. */
    public static Figure of(Story story, DiagramKind kind) {
        return of(story, DiagramQuery.of(kind), Positions.NONE, Overlay.NONE);
    }

    /**
     * @throws BadInputException if the focus names a node that the story lacks
     */
    public static Figure of(Story story, DiagramQuery query, Positions positions, Overlay overlay) {
        return new Figure(new Sheet(Layouts.of(Contents.of(story, query), positions.of(query.kind())), overlay));
    }

    /** The names of the nodes that it shows. */
    public List<String> nodes() {
        return sheet.picture().diagram().nodes().stream().filter(node -> node.connection() == null)
                .map(DiagramNode::id).filter(id -> !id.equals(DiagramNode.NOWHERE)).toList();
    }

    /** In pixels, with the title and the legend. */
    public int width() {
        return sheet.width();
    }

    public int height() {
        return sheet.height();
    }

    /** One {@code svg} element with no ids, scripts or style sheets, so that it can also stand inside HTML. */
    public String svg() {
        return SvgSurface.render(sheet);
    }

    /**
     * @param scale pixels of the image for each of the diagram
     * @throws BadInputException if the image would be too large, or the machine has no fonts
     */
    public byte[] png(double scale) {
        return PngSurface.render(sheet, scale);
    }
}
