package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;

/**
 * Deals the boxes of the causal diagram into rows. No event stands above one that happens before it, and every cause
 * stands above its effect. States come first.
 */
final class Rows {
    private static final double WIDEST = 1060;

    private Rows() {
    }

    static List<List<Cluster>> of(Map<String, Cluster> clusters, List<DiagramEdge> edges) {
        ListMultimap<String, String> joined = ArrayListMultimap.create();
        edges.forEach(edge -> {
            joined.put(edge.to(), edge.from());
            joined.put(edge.from(), edge.to());
        });
        List<List<Cluster>> rows = new ArrayList<>();
        List<Cluster> row = new ArrayList<>();
        for (Cluster cluster : clusters.values()) {
            boolean event = cluster.host().timing() != null;
            List<String> others = joined.get(cluster.host().id());
            double width = cluster.extent().width() + row.stream().mapToDouble(other -> other.extent().width()).sum();
            if (rows.isEmpty() || width > WIDEST || row.stream().map(Cluster::host)
                    .anyMatch(beside -> others.contains(beside.id()) || event == (beside.timing() == null))) {
                row = new ArrayList<>();
                rows.add(row);
            }
            row.add(cluster);
        }
        return rows;
    }

    /** The times of a row, or nothing for a row of states. */
    static String times(List<Cluster> row) {
        DiagramNode.Timing first = row.get(0).host().timing();
        DiagramNode.Timing last = row.get(row.size() - 1).host().timing();
        if (first == null || last == null) {
            return "";
        }
        return first.time() == last.time() ? "time " + first.time() : first.time() + " to " + last.time();
    }
}
