package org.loom.ui.views.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;

import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.loom.api.views.Strip;
import org.loom.ui.views.internal.Palette;

/** A plot that JFreeChart has drawn, over a strip of events: x is 0 before the story, and n after the nth event. */
public final class Axes {
    private final Sketch sketch;
    private final Strip strip;
    private final XYPlot plot;
    private final Rectangle2D area;

    /** Draws a plot, whose x axis this makes, into a part of the sketch. */
    public Axes(Sketch sketch, Rectangle2D room, Strip strip, String across, XYPlot plot) {
        this.sketch = sketch;
        this.strip = strip;
        this.plot = plot;
        Palette palette = sketch.palette();
        NumberAxis x = new NumberAxis(across);
        x.setRange(0, strip.stops().size() + 0.6);
        x.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        x.setNumberFormatOverride(new StopNumbers(strip.stops().stream().mapToLong(Strip.Stop::number).toArray()));
        plot.setDomainAxis(x);
        for (ValueAxis axis : List.of(x, plot.getRangeAxis())) {
            axis.setTickLabelFont(sketch.graphics().getFont());
            axis.setLabelFont(sketch.graphics().getFont());
            axis.setTickLabelPaint(new Color(palette.quiet()));
            axis.setLabelPaint(new Color(palette.quiet()));
            axis.setLabelInsets(RectangleInsets.ZERO_INSETS);
            axis.setAxisLineVisible(false);
            axis.setTickMarksVisible(false);
        }
        x.setTickLabelInsets(new RectangleInsets(2, 10, 1, 10));
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(4, 4, 3, 12));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(palette.grid()));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(null);
        chart.setTextAntiAlias(true);
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        Graphics2D own = (Graphics2D) sketch.graphics().create();
        chart.draw(own, room, info);
        own.dispose();
        area = info.getPlotInfo().getDataArea();
    }

    public Rectangle2D area() {
        return area;
    }

    public double x(double events) {
        return plot.getDomainAxis().valueToJava2D(events, area, RectangleEdge.BOTTOM);
    }

    public double y(double value) {
        return plot.getRangeAxis().valueToJava2D(value, area, RectangleEdge.LEFT);
    }

    /** The upright band of the event at a place in the strip. */
    public Rectangle2D band(int place) {
        return new Rectangle2D.Double(x(place + 0.5), area.getY(), x(1) - x(0), area.getHeight());
    }

    /** Marks the cursor. */
    public void needle() {
        double at = x(strip.cursor());
        sketch.stroke(new Line2D.Double(at, area.getY(), at, area.getMaxY()), sketch.palette().ink(), 1);
    }

    /** An event's label, and how it fares in the branch. */
    public static String tip(Strip.Stop stop) {
        return stop.label() + switch (stop.fate()) {
            case KEPT -> "";
            case PREVENTED -> " (not in this branch)";
            case ENABLED -> " (only in this branch)";
        };
    }

    /** Writes at each tick the number of its event. */
    private static final class StopNumbers extends NumberFormat {
        private static final long serialVersionUID = 1L;

        private final long[] numbers;

        StopNumbers(long[] numbers) {
            this.numbers = numbers;
        }

        @Override
        public StringBuffer format(double events, StringBuffer text, FieldPosition field) {
            return format(Math.round(events), text, field);
        }

        /** JFreeChart measures the ends of the axis to space its ticks, so they must have a text too. */
        @Override
        public StringBuffer format(long events, StringBuffer text, FieldPosition field) {
            return events < 1 || numbers.length == 0 ? text
                    : text.append(numbers[(int) Math.min(events, numbers.length) - 1]);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            return null;
        }
    }
}
