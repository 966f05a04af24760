package org.loom.ui.views.internal.story;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

import org.loom.api.views.KnowledgeGrid;
import org.loom.continuity.Awareness;
import org.loom.ui.views.internal.Palette;
import org.loom.ui.views.internal.chart.Picture;
import org.loom.ui.views.internal.chart.Sketch;
import org.loom.ui.views.internal.chart.Spot;

/** Draws who knows what as a grid, with slanted names so that a large cast fits. */
record KnowledgePicture(KnowledgeGrid grid, Optional<String> selected) implements Picture {
    private static final int HEAD = 78;
    private static final int ROW = 18;
    private static final int LEAST_LABEL = 170;
    private static final int MOST_LABEL = 330;
    private static final int LEAST_CELL = 19;
    private static final int MOST_CELL = 40;
    private static final int OVERHANG = 40;
    private static final double SLANT = Math.toRadians(-52);
    private static final double SELECTED = 0.16;

    @Override
    public int leastWidth() {
        return LEAST_LABEL + LEAST_CELL * grid.knowers().size() + OVERHANG;
    }

    @Override
    public int leastHeight() {
        return HEAD + ROW * (grid.rows().size() + 1);
    }

    @Override
    public void draw(Sketch sketch) {
        Palette palette = sketch.palette();
        if (grid.rows().isEmpty()) {
            sketch.text("No secrets so far.", 10, ROW, Sketch.LEFT, palette.quiet());
            return;
        }
        int count = grid.knowers().size();
        double left = Math.min(MOST_LABEL, sketch.width() - OVERHANG - LEAST_CELL * count);
        double cell = Math.min(MOST_CELL, (sketch.width() - OVERHANG - left) / count);
        for (int i = 0; i < count; i++) {
            head(sketch, grid.knowers().get(i), left + i * cell, cell);
        }
        sketch.font(11, false);
        sketch.fill(Sketch.dot(16, HEAD - 34, 4.5), palette.factual());
        sketch.text("knows", 28, HEAD - 34, Sketch.LEFT, palette.quiet());
        sketch.cross(16, HEAD - 18, 4, palette.untrue());
        sketch.text("is misled", 28, HEAD - 18, Sketch.LEFT, palette.quiet());
        for (int i = 0; i < grid.rows().size(); i++) {
            row(sketch, grid.rows().get(i), HEAD + i * ROW, left, cell);
        }
        if (grid.omitted() > 0) {
            sketch.text("and " + grid.omitted() + " earlier ones", 10, leastHeight() - ROW / 2.0, Sketch.LEFT,
                    palette.quiet());
        }
    }

    private void head(Sketch sketch, KnowledgeGrid.Knower knower, double x, double cell) {
        String id = knower.id();
        boolean chosen = id != null && selected.equals(Optional.of(id));
        if (id == null || chosen) {
            sketch.wash(new Rectangle2D.Double(x, HEAD, cell, ROW * grid.rows().size()),
                    chosen ? sketch.palette().series(0) : sketch.palette().quiet(), SELECTED);
        }
        sketch.font(11, id == null || chosen);
        AffineTransform slant = AffineTransform.getRotateInstance(SLANT, x + cell / 2, HEAD - 5);
        AffineTransform upright = sketch.graphics().getTransform();
        sketch.graphics().transform(slant);
        sketch.text(sketch.fitted(knower.name(), HEAD + 8), x + cell / 2, HEAD - 5, Sketch.LEFT, sketch.palette()
                .ink());
        sketch.graphics().setTransform(upright);
        if (id != null) {
            sketch.add(Spot.selecting(slant.createTransformedShape(new Rectangle2D.Double(x + cell / 2, HEAD - 12,
                    HEAD, 14)), knower.name(), id));
        }
    }

    private void row(Sketch sketch, KnowledgeGrid.Row row, double top, double left, double cell) {
        Palette palette = sketch.palette();
        Rectangle2D whole = new Rectangle2D.Double(6, top, left + cell * row.cells().size() - 6, ROW);
        if (selected.equals(Optional.of(row.event()))) {
            sketch.wash(whole, palette.series(0), SELECTED);
        }
        sketch.stroke(new Line2D.Double(whole.getX(), top, whole.getMaxX(), top), palette.grid(), 1);
        double y = top + ROW / 2.0;
        sketch.text(sketch.fitted(row.label(), left - 14), 10, y, Sketch.LEFT, palette.ink());
        sketch.add(Spot.selecting(whole, row.label(), row.event()));
        for (int i = 0; i < row.cells().size(); i++) {
            KnowledgeGrid.Cell each = row.cells().get(i);
            double x = left + (i + 0.5) * cell;
            if (each.verdict() == Awareness.Verdict.MISLED) {
                sketch.cross(x, y, 4, palette.untrue());
            } else if (each.verdict() == Awareness.Verdict.KNOWS) {
                sketch.fill(Sketch.dot(x, y, 4.5), palette.factual());
            } else {
                sketch.fill(Sketch.dot(x, y, 1.5), palette.grid());
            }
            sketch.add(Spot.selecting(new Rectangle2D.Double(left + i * cell, top, cell, ROW), each.how(),
                    row.event()));
        }
    }
}
