package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.loom.diagram.Spot;

/** Boxes, indexed by the bands of height that they reach into. */
final class Obstacles {
    private static final double BAND = 200;

    private final NavigableMap<Long, List<Box>> bands = new TreeMap<>();

    void add(Box box) {
        for (long band = band(box.y()); band <= band(box.bottom()); band++) {
            bands.computeIfAbsent(band, unseen -> new ArrayList<>()).add(box);
        }
    }

    /** A box may come more than once. */
    Stream<Box> overlapping(Box area) {
        return bands.subMap(band(area.y()), true, band(area.bottom()), true).values().stream().flatMap(List::stream)
                .filter(area::overlaps);
    }

    /** How many of the boxes a line crosses. */
    long crossedBy(List<Spot> points) {
        return IntStream.range(1, points.size()).mapToObj(i -> Box.around(points.subList(i - 1, i + 1)))
                .flatMap(this::overlapping).distinct().count();
    }

    private static long band(double y) {
        return (long) Math.floor(y / BAND);
    }
}
