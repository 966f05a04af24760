package org.loom.ui.views.internal.story;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.loom.api.views.Strip;
import org.loom.api.views.Timeline;
import org.loom.ui.views.internal.Palette;
import org.loom.ui.views.internal.chart.Axes;
import org.loom.ui.views.internal.chart.Picture;
import org.loom.ui.views.internal.chart.Sketch;
import org.loom.ui.views.internal.chart.Spot;

/** Draws a timeline. What lies beyond the cursor is faint. */
record TimelinePicture(Timeline timeline, Optional<String> selected) implements Picture {
    /** In lanes: the telling is at 0, the events are here, and the characters follow. */
    private static final int EVENTS = 2;
    private static final int LANE = 14;
    private static final int MARGIN = 50;
    private static final int NAMES = 110;
    private static final double FAINT = 0.3;

    @Override
    public int leastHeight() {
        return MARGIN + LANE * (EVENTS + 1 + timeline.lanes().size());
    }

    @Override
    public void draw(Sketch sketch) {
        Strip strip = timeline.strip();
        List<Strip.Stop> stops = strip.stops();
        NumberAxis lanes = new NumberAxis();
        lanes.setRange(-0.6, EVENTS + timeline.lanes().size() + 0.6);
        lanes.setInverted(true);
        lanes.setVisible(false);
        XYPlot plot = new XYPlot(null, null, lanes, null);
        plot.setRangeGridlinesVisible(false);
        double height = Math.min(sketch.height(), 2 * leastHeight());
        Axes axes = new Axes(sketch, new Rectangle2D.Double(NAMES, 0, sketch.width() - NAMES, height), strip,
                stops.size() == timeline.total() ? "time"
                        : "time   (the " + stops.size() + " events around the cursor, of " + timeline.total() + ")",
                plot);
        double radius = Math.max(2, Math.min(4.5, axes.band(0).getWidth() / 2 - 1));
        for (int i = 0; i < stops.size(); i++) {
            Strip.Stop stop = stops.get(i);
            if (selected.equals(Optional.of(stop.event().id()))) {
                sketch.wash(axes.band(i).createIntersection(below(axes)), sketch.palette().series(0), 0.16);
            }
            sketch.add(Spot.visiting(axes.band(i), Axes.tip(stop) + "\ntime " + stop.number(), stop.event().id()));
        }
        double needle = axes.x(strip.cursor());
        sketch.stroke(new Line2D.Double(needle, axes.y(EVENTS), needle, axes.area().getMaxY()), sketch.palette().ink(),
                1);
        orders(sketch, axes, radius);
        for (int i = 0; i < timeline.lanes().size(); i++) {
            lane(sketch, axes, timeline.lanes().get(i), axes.y(EVENTS + 1 + i), radius);
        }
    }

    private static Rectangle2D below(Axes axes) {
        double top = axes.y(EVENTS - 0.5);
        return new Rectangle2D.Double(0, top, axes.area().getMaxX(), axes.area().getMaxY() - top);
    }

    private void orders(Sketch sketch, Axes axes, double radius) {
        Palette palette = sketch.palette();
        List<Strip.Stop> stops = timeline.strip().stops();
        List<Integer> slots = timeline.telling().stream().sorted().toList();
        for (int i = 0; i < slots.size(); i++) {
            int place = timeline.telling().get(i);
            double x = axes.x(slots.get(i) + 1);
            double home = axes.x(place + 1);
            Path2D thread = new Path2D.Double();
            thread.moveTo(x, axes.y(0));
            thread.curveTo(x, axes.y(EVENTS / 2.0), home, axes.y(EVENTS / 2.0), home, axes.y(EVENTS));
            boolean displaced = timeline.displaced().contains(place);
            sketch.stroke(thread, displaced ? palette.untrue() : palette.grid(), displaced ? 1.6 : 1);
            event(sketch, x, axes.y(0), radius, stops.get(place), i < timeline.told());
            Rectangle2D band = axes.band(slots.get(i));
            sketch.add(Spot.visiting(new Rectangle2D.Double(band.getX(), 0, band.getWidth(), axes.y(EVENTS / 2.0)),
                    Axes.tip(stops.get(place)) + "\ntold as number " + stops.get(place).event().told(),
                    stops.get(place).event().id()));
        }
        for (int i = 0; i < stops.size(); i++) {
            event(sketch, axes.x(i + 1), axes.y(EVENTS), radius, stops.get(i), i < timeline.strip().cursor());
        }
        sketch.font(11, true);
        sketch.text("As told", NAMES, axes.y(0), Sketch.RIGHT, palette.ink());
        sketch.text("As it happens", NAMES, axes.y(EVENTS), Sketch.RIGHT, palette.ink());
    }

    private static void event(Sketch sketch, double x, double y, double radius, Strip.Stop stop, boolean past) {
        Palette palette = sketch.palette();
        Shape box = new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        sketch.fill(box, palette.paper());
        if (stop.fate() == Strip.Fate.PREVENTED) {
            sketch.stroke(box, palette.quiet(), 1);
        } else {
            sketch.wash(box, stop.fate() == Strip.Fate.ENABLED ? palette.shadow() : palette.factual(),
                    past ? 1 : FAINT);
        }
    }

    private void lane(Sketch sketch, Axes axes, Timeline.Lane lane, double y, double radius) {
        Palette palette = sketch.palette();
        List<Strip.Stop> stops = timeline.strip().stops();
        boolean chosen = selected.equals(Optional.of(lane.character()));
        Shape name = new Rectangle2D.Double(0, y - LANE / 2.0, NAMES + 4, LANE);
        if (chosen) {
            sketch.wash(new Rectangle2D.Double(0, y - LANE / 2.0, axes.area().getMaxX(), LANE), palette.series(0),
                    0.16);
        }
        sketch.font(11, chosen);
        sketch.text(sketch.fitted(lane.name(), NAMES - 6), NAMES, y, Sketch.RIGHT, palette.ink());
        sketch.add(Spot.selecting(name, lane.name(), lane.character()));
        boolean dies = lane.death() < stops.size();
        sketch.stroke(new Line2D.Double(axes.x(0), y, dies ? axes.x(lane.death() + 1) : axes.area().getMaxX(), y),
                palette.grid(), 1);
        for (Timeline.Mark mark : lane.marks()) {
            Strip.Fate fate = stops.get(mark.place()).fate();
            double x = axes.x(mark.place() + 1);
            if (mark.place() != lane.death()) {
                sketch.fill(Sketch.dot(x, y, radius), palette.paper());
                sketch.wash(Sketch.dot(x, y, radius), switch (fate) {
                    case KEPT -> palette.series(0);
                    case PREVENTED -> palette.quiet();
                    case ENABLED -> palette.shadow();
                }, fate != Strip.Fate.PREVENTED && mark.place() < timeline.strip().cursor() ? 1 : FAINT);
                sketch.fill(Sketch.dot(x, y, mark.acts() ? 0 : radius - 1.6), palette.paper());
            }
        }
        if (dies) {
            sketch.cross(axes.x(lane.death() + 1), y, 3.5,
                    lane.death() < timeline.strip().cursor() ? palette.ink() : palette.quiet());
        }
    }
}
