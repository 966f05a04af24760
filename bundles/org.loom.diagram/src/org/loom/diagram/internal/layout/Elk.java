package org.loom.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;

import com.google.common.util.concurrent.Futures;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.loom.diagram.Spot;

/** Runs ELK's layered algorithm. */
final class Elk {
    /** ELK recurses along chains of nodes, which a long story makes deeper than a usual stack. */
    private static final long STACK = 512L << 20;
    private static final int LARGE = 300;

    static {
        LayoutMetaDataService.initElkReflect();
    }

    private Elk() {
    }

    static ElkNode graph(Direction direction) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, direction);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        return graph;
    }

    static boolean isLarge(ElkNode graph) {
        return graph.getChildren().size() + graph.getContainedEdges().size() > LARGE;
    }

    static void layOut(ElkNode graph) {
        graph.setProperty(LayeredOptions.THOROUGHNESS, isLarge(graph) ? 1 : 20);
        FutureTask<ElkNode> task = new FutureTask<>(
                () -> new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor()), graph);
        Thread thread = new Thread(null, task, "Loom diagram layout", STACK);
        thread.setDaemon(true);
        thread.start();
        Futures.getUnchecked(task);
    }

    static List<Spot> corners(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Spot> corners = new ArrayList<>(List.of(new Spot(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> corners.add(new Spot(bend.getX(), bend.getY())));
        corners.add(new Spot(section.getEndX(), section.getEndY()));
        return corners;
    }
}
