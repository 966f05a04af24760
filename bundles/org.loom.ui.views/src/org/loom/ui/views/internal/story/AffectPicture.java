package org.loom.ui.views.internal.story;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

import org.loom.api.views.Curve;
import org.loom.api.views.Strip;
import org.loom.facts.EventFact;
import org.loom.narrative.Effect;
import org.loom.narrative.ScoreWords;
import org.loom.ui.views.internal.Palette;
import org.loom.ui.views.internal.chart.Axes;
import org.loom.ui.views.internal.chart.Curves;
import org.loom.ui.views.internal.chart.Picture;
import org.loom.ui.views.internal.chart.Sketch;
import org.loom.ui.views.internal.chart.Spot;

/**
 * Draws a gauge for each score, and under them the curves of one group.
 *
 * @param marked the score whose gauge stands out, or nothing
 * @param plotted the score whose group is plotted
 * @param chosen hears of a click on a gauge, or on a curve at an event
 */
record AffectPicture(Strip strip, List<Curve> curves, String marked, String plotted,
        BiConsumer<String, Optional<EventFact>> chosen) implements Picture {
    private static final int GAUGES = 58;
    private static final int LEAST_GAUGE = 40;
    /** What the longer names of the scores that are no emotions need besides. */
    private static final int WIDER = 9;
    private static final int MOST_GAUGE = 80;
    private static final int GAP = 10;
    private static final double RADIUS = 16;
    private static final double SWEEP = 220;
    private static final double START = 90 + SWEEP / 2;

    @Override
    public int leastWidth() {
        return gauges().stream().mapToInt(curve -> LEAST_GAUGE + extra(curve)).sum() + GAP;
    }

    private static int extra(Curve curve) {
        return group(curve.key()) == 1 ? 0 : WIDER;
    }

    @Override
    public int leastHeight() {
        return GAUGES + 110;
    }

    /** Local surprise is a second reading of surprise, and is left to the report. */
    private List<Curve> gauges() {
        return curves.stream().filter(curve -> !curve.key().equals(Effect.SURPRISE_LOCAL.key())).toList();
    }

    /** 0 for the structure of the telling, 1 for the emotions, 2 for contributed scores. */
    private static int group(String score) {
        return Effect.named(score).map(effect -> effect.isEmotion() ? 1 : 0).orElse(2);
    }

    @Override
    public void draw(Sketch sketch) {
        List<Curve> gauges = gauges();
        double width = Math.min(MOST_GAUGE, LEAST_GAUGE + (sketch.width() - leastWidth()) / (double) gauges.size());
        double left = 4;
        List<Curves.Coloured> shown = new ArrayList<>();
        for (Curve curve : gauges) {
            boolean inPlot = group(curve.key()) == group(plotted);
            gauge(sketch, curve, new Rectangle2D.Double(left, 3, width + extra(curve), GAUGES - 3),
                    inPlot ? sketch.palette().series(shown.size()) : sketch.palette().quiet());
            left += width + extra(curve);
            if (inPlot) {
                shown.add(new Curves.Coloured(curve, shown.size()));
            }
        }
        sketch.font(11, false);
        Axes axes = Curves.scores(sketch, new Rectangle2D.Double(0, GAUGES, sketch.width(), sketch.height() - GAUGES),
                strip, shown);
        for (int i = 0; i < strip.stops().size(); i++) {
            points(sketch, axes, shown, i);
        }
    }

    /** Each curve gets the part of an event's band that is nearer to it than to any other. */
    private void points(Sketch sketch, Axes axes, List<Curves.Coloured> shown, int place) {
        Strip.Stop stop = strip.stops().get(place);
        String tip = Curves.tip(stop, shown, place);
        Rectangle2D band = axes.band(place);
        List<Curve> falling = shown.stream().map(Curves.Coloured::curve)
                .filter(curve -> !curve.values().get(place).isNaN())
                .sorted(Comparator.comparing(curve -> -curve.values().get(place))).toList();
        for (int i = 0; i < falling.size(); i++) {
            Curve curve = falling.get(i);
            double top = i == 0 ? band.getY()
                    : axes.y((falling.get(i - 1).values().get(place) + curve.values().get(place)) / 2);
            sketch.add(new Spot(new Rectangle2D.Double(band.getX(), top, band.getWidth(), band.getMaxY() - top), tip,
                    Optional.of(stop.event().id()), () -> chosen.accept(curve.key(), Optional.of(stop.event()))));
        }
    }

    private void gauge(Sketch sketch, Curve curve, Rectangle2D room, int colour) {
        Palette palette = sketch.palette();
        double x = room.getCenterX();
        double y = room.getY() + RADIUS + 6;
        double value = Curves.at(curve.values(), strip.cursor() - 1);
        double canon = Curves.at(curve.canon(), strip.cursor() - 1);
        if (curve.key().equals(marked)) {
            sketch.wash(room, palette.series(0), 0.16);
        }
        sketch.stroke(arc(x, y, 0, 1), palette.grid(), 5);
        if (value > 0) {
            sketch.stroke(arc(x, y, 0, value), colour, 5);
        }
        if (!Double.isNaN(canon)) {
            sketch.stroke(arc(x, y, canon - 0.015, canon + 0.015), palette.ink(), 7);
        }
        sketch.font(10, false);
        sketch.text(Curves.figure(value), x, y, Sketch.CENTRE, palette.ink());
        String name = curve.key().equals(Effect.DRAMATIC_IRONY.key()) ? "Irony" : curve.name();
        sketch.text(sketch.fitted(name, room.getWidth() + 4), x, y + RADIUS + 5, Sketch.CENTRE, colour);
        sketch.add(new Spot(room, Curves.reading(curve, strip.cursor() - 1) + Effect.named(curve.key())
                .map(effect -> "\n" + ScoreWords.meaning(effect)).orElse(""), Optional.empty(),
                () -> chosen.accept(curve.key(), Optional.empty())));
    }

    private static Shape arc(double x, double y, double from, double to) {
        return new Arc2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS, START - from * SWEEP,
                (from - to) * SWEEP, Arc2D.OPEN);
    }
}
