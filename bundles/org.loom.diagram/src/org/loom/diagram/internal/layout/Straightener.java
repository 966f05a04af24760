package org.loom.diagram.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Slides boxes and lanes along their rows, in the order that they have, until lines are as straight as they can be
 * on a page no wider than its widest row. ELK's own placements straighten at any cost in width, which doubles it.
 *
 * <p>Each sweep fits a row to its neighbours by isotonic regression (pooling adjacent violators). Weights fall with
 * distance, so that a line ends up either quite straight or plainly bent.
 */
final class Straightener {
    private static final int SWEEPS = 60;
    private static final int PULLS = 4;
    private static final double SLACK = 60;
    private static final double LANE_PULL = 3;

    /** A box or a lane in one row. Its x is where its lines meet it. */
    static final class Slot {
        private final double left;
        private final double right;
        private final boolean lane;
        private final List<Slot> neighbours = new ArrayList<>(2);
        private @Nullable Slot before;
        private @Nullable Slot after;
        private double x;

        private Slot(double x, double left, double right, boolean lane) {
            this.x = x;
            this.left = left;
            this.right = right;
            this.lane = lane;
        }

        double x() {
            return Math.rint(x);
        }

        private double least() {
            Slot other = before;
            return left + (other == null ? 0 : other.x + other.right);
        }

        private double most(double width) {
            Slot other = after;
            return (other == null ? width : other.x - other.left) - right;
        }
    }

    /** Adjacent slots that push against each other, and so move as one. */
    private record Pool(int first, double weight, double sum) {
        double shift() {
            return sum / weight;
        }
    }

    private final SortedMap<Integer, List<Slot>> rows = new TreeMap<>();
    private final List<List<Slot>> lines = new ArrayList<>();

    /** A box that needs this much room on either side of x. */
    Slot box(int row, double x, double left, double right) {
        return add(row, new Slot(x, left + 11, right + 11, false));
    }

    Slot lane(int row, double x) {
        return add(row, new Slot(x, 4.5, 4.5, true));
    }

    /** A line from a box, through a lane in each row between, to a box. */
    void line(List<Slot> slots) {
        lines.add(slots);
        for (int i = 1; i < slots.size(); i++) {
            slots.get(i).neighbours.add(slots.get(i - 1));
            slots.get(i - 1).neighbours.add(slots.get(i));
        }
    }

    private Slot add(int row, Slot slot) {
        rows.computeIfAbsent(row, unseen -> new ArrayList<>()).add(slot);
        return slot;
    }

    /** Returns the width of the page. */
    double run() {
        List<List<Slot>> order = new ArrayList<>(rows.values());
        for (List<Slot> row : order) {
            row.sort(Comparator.comparingDouble(slot -> slot.x));
            for (int i = 1; i < row.size(); i++) {
                row.get(i).before = row.get(i - 1);
                row.get(i - 1).after = row.get(i);
            }
        }
        double width = SLACK + order.stream()
                .mapToDouble(row -> row.stream().mapToDouble(slot -> slot.left + slot.right).sum()).max().orElse(0);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double softness = 200 * Math.pow(0.85, sweep);
            order.forEach(row -> fit(row, width, softness));
            Collections.reverse(order);
        }
        for (int pass = 0; pass < PULLS; pass++) {
            lines.forEach(line -> pullTaut(line, width));
        }
        return width;
    }

    /** Gives each longest run of lanes that have room for it one x, so that a line takes few steps aside. */
    private static void pullTaut(List<Slot> line, double width) {
        for (int start = 1, end; start < line.size() - 1; start = end) {
            double least = line.get(start).least();
            double most = line.get(start).most(width);
            for (end = start + 1; end < line.size() - 1 && line.get(end).least() <= most + 1e-6
                    && line.get(end).most(width) >= least - 1e-6; end++) {
                least = Math.max(least, line.get(end).least());
                most = Math.min(most, line.get(end).most(width));
            }
            double x = Math.max(least, Math.min(most, line.get(start - 1).x));
            line.subList(start, end).forEach(lane -> lane.x = x);
        }
    }

    private static void fit(List<Slot> row, double width, double softness) {
        double[] packed = new double[row.size()];
        double used = 0;
        Deque<Pool> pools = new ArrayDeque<>();
        for (int i = 0; i < packed.length; i++) {
            Slot slot = row.get(i);
            packed[i] = used + slot.left;
            used = packed[i] + slot.right;
            double weight = 1e-9;
            double sum = weight * slot.x;
            for (Slot other : slot.neighbours) {
                double distance = softness + Math.abs(other.x - slot.x);
                double pull = (slot.lane && other.lane ? LANE_PULL : 1) / (distance * Math.sqrt(distance));
                weight += pull;
                sum += pull * other.x;
            }
            Pool pool = new Pool(i, weight, sum - weight * packed[i]);
            while (!pools.isEmpty() && pools.peek().shift() > pool.shift()) {
                Pool before = pools.pop();
                pool = new Pool(before.first(), before.weight() + pool.weight(), before.sum() + pool.sum());
            }
            pools.push(pool);
        }
        int end = packed.length;
        for (Pool pool : pools) {
            for (int i = pool.first(); i < end; i++) {
                row.get(i).x = packed[i] + Math.max(0, Math.min(width - used, pool.shift()));
            }
            end = pool.first();
        }
    }
}
