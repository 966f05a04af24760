package org.loom.ui.views.internal.story;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.loom.api.views.Flow;

/** Lays out a flow: a bar for each node, as tall as what passes through it, and the ends of each ribbon. */
final class Sankey {
    static final int BAR = 8;
    /** Room for two lines of a label, however thin its bar. */
    static final int LEAST_SLOT = 27;
    private static final double MOST_SCALE = 34;
    private static final int SWEEPS = 6;

    private final Flow flow;
    private final double[] weights;
    private final double[] middles;
    private final List<List<Integer>> columns = new ArrayList<>();
    private final Rectangle2D room;
    private final double scale;

    /** The room spans the bars of the first and the last column. */
    Sankey(Flow flow, Rectangle2D room) {
        this.flow = flow;
        this.room = room;
        int count = flow.nodes().size();
        double[] in = new double[count];
        double[] out = new double[count];
        for (Flow.Ribbon ribbon : flow.ribbons()) {
            out[ribbon.from()] += ribbon.weight();
            in[ribbon.to()] += ribbon.weight();
        }
        weights = IntStream.range(0, count).mapToDouble(i -> Math.max(in[i], out[i])).toArray();
        middles = new double[count];
        IntStream.range(0, flow.columns()).forEach(column -> columns.add(new ArrayList<>()));
        IntStream.range(0, count).forEach(i -> columns.get(flow.nodes().get(i).column()).add(i));
        scale = largestScale();
        columns.forEach(this::stack);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            columns.forEach(this::untangle);
        }
    }

    Rectangle2D bar(int node) {
        double height = Math.max(3, weights[node] * scale);
        return new Rectangle2D.Double(room.getX() + flow.nodes().get(node).column() * pitch(),
                middles[node] - height / 2, BAR, height);
    }

    double pitch() {
        return (room.getWidth() - BAR) / Math.max(1, flow.columns() - 1);
    }

    /** One shape for each ribbon. At both ends they lie in the order of their other ends, so that few cross. */
    List<Shape> ribbons() {
        double[] starts = ends(Flow.Ribbon::from, Flow.Ribbon::to);
        double[] stops = ends(Flow.Ribbon::to, Flow.Ribbon::from);
        return IntStream.range(0, starts.length).<Shape>mapToObj(i -> {
            Flow.Ribbon ribbon = flow.ribbons().get(i);
            double left = bar(ribbon.from()).getMaxX();
            double right = bar(ribbon.to()).getX();
            double middle = (left + right) / 2;
            double width = Math.max(1, ribbon.weight() * scale);
            Path2D path = new Path2D.Double();
            path.moveTo(left, starts[i]);
            path.curveTo(middle, starts[i], middle, stops[i], right, stops[i]);
            path.lineTo(right, stops[i] + width);
            path.curveTo(middle, stops[i] + width, middle, starts[i] + width, left, starts[i] + width);
            path.closePath();
            return path;
        }).toList();
    }

    private double[] ends(Function<Flow.Ribbon, Integer> near, Function<Flow.Ribbon, Integer> far) {
        List<Flow.Ribbon> ribbons = flow.ribbons();
        double[] tops = new double[ribbons.size()];
        double[] used = new double[weights.length];
        IntStream.range(0, tops.length).boxed()
                .sorted(Comparator.comparingDouble(i -> middles[far.apply(ribbons.get(i))])).forEach(i -> {
                    int node = near.apply(ribbons.get(i));
                    tops[i] = bar(node).getY() + used[node];
                    used[node] += ribbons.get(i).weight() * scale;
                });
        return tops;
    }

    private double largestScale() {
        double tried = MOST_SCALE;
        while (tried > 1 && tallest(tried) > room.getHeight()) {
            tried *= 0.9;
        }
        return tried;
    }

    private double tallest(double tried) {
        return columns.stream().mapToDouble(column -> column.stream().mapToDouble(node -> slot(node, tried)).sum())
                .max().orElse(0);
    }

    private double slot(int node, double tried) {
        return Math.max(LEAST_SLOT, weights[node] * tried + 5);
    }

    private void stack(List<Integer> column) {
        double gap = (room.getHeight() - column.stream().mapToDouble(node -> slot(node, scale)).sum()) / column.size();
        double y = room.getY() + gap / 2;
        for (int node : column) {
            middles[node] = y + slot(node, scale) / 2;
            y += slot(node, scale) + gap;
        }
    }

    /** Orders a column by the mean height of each node's neighbours. */
    private void untangle(List<Integer> column) {
        double[] sums = middles.clone();
        int[] counts = new int[middles.length];
        for (Flow.Ribbon ribbon : flow.ribbons()) {
            sums[ribbon.from()] += middles[ribbon.to()];
            sums[ribbon.to()] += middles[ribbon.from()];
            counts[ribbon.from()]++;
            counts[ribbon.to()]++;
        }
        column.sort(Comparator.comparingDouble(node -> sums[node] / (counts[node] + 1)));
        stack(column);
    }
}
