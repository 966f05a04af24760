package org.loom.ui.views.internal.story;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.loom.api.operations.Cursor;
import org.loom.api.views.Curve;
import org.loom.api.views.Evolution;
import org.loom.api.views.Strip;
import org.loom.facts.EventFact;
import org.loom.report.internal.chart.Lines;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.chart.Axes;
import org.loom.ui.views.internal.chart.Curves;
import org.loom.ui.views.internal.chart.Picture;
import org.loom.ui.views.internal.chart.Sketch;
import org.loom.ui.views.internal.chart.Spot;

/** Draws trajectories, under a legend with their values at the cursor. */
record EvolutionPicture(Evolution evolution) implements Picture {
    private static final int ROW = 16;
    private static final int KEY = 16;

    @Override
    public int leastHeight() {
        return 180;
    }

    @Override
    public void draw(Sketch sketch) {
        List<Curve> curves = evolution.curves();
        Strip strip = evolution.strip();
        if (curves.isEmpty()) {
            sketch.text("This character has none.", 10, ROW, Sketch.LEFT, sketch.palette().quiet());
            return;
        }
        List<Curves.Coloured> shown = IntStream.range(0, Math.min(curves.size(), Lines.COLOURS.size()))
                .mapToObj(i -> new Curves.Coloured(curves.get(i), i)).toList();
        double x = 10;
        double y = ROW / 2.0 + 4;
        for (Curves.Coloured each : shown) {
            // Every figure gets the same room, so that the legend stays still as the cursor moves.
            double width = KEY + sketch.widthOf(each.curve().name() + " -0.00") + 10;
            if (x > 10 && x + width > sketch.width()) {
                x = 10;
                y += ROW;
            }
            sketch.stroke(new Line2D.Double(x, y, x + KEY - 4, y), sketch.palette().series(each.colour()), 3);
            sketch.text(each.curve().name() + " " + Curves.figure(Curves.at(each.curve().values(), strip.cursor())),
                    x + KEY, y, Sketch.LEFT, sketch.palette().ink());
            x += width;
        }
        if (shown.size() < curves.size()) {
            y += ROW;
            sketch.text("and " + (curves.size() - shown.size()) + " more, which Explorer shows", 10, y, Sketch.LEFT,
                    sketch.palette().quiet());
        }
        double top = y + ROW / 2.0;
        Axes axes = Curves.states(sketch, new Rectangle2D.Double(0, top, sketch.width(), sketch.height() - top), strip,
                shown);
        for (int i = 0; i < strip.stops().size(); i++) {
            EventFact event = strip.stops().get(i).event();
            sketch.add(new Spot(axes.band(i), Curves.tip(strip.stops().get(i), shown, i + 1), Optional.of(event.id()),
                    () -> SharedFocus.moveTo(Cursor.after(event))));
        }
    }
}
