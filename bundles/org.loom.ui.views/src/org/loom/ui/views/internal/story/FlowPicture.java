package org.loom.ui.views.internal.story;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.loom.api.views.Flow;
import org.loom.model.Modality;
import org.loom.ui.views.internal.Palette;
import org.loom.ui.views.internal.chart.Picture;
import org.loom.ui.views.internal.chart.Sketch;
import org.loom.ui.views.internal.chart.Spot;

/** Draws a flow as a Sankey diagram, with a colour for each kind of edge. */
record FlowPicture(Flow flow, Optional<String> selected) implements Picture {
    private static final int LEGEND = 22;
    private static final int COLUMN = 112;
    private static final int LAST_LABEL = 104;
    private static final List<Modality> KINDS = List.of(Modality.CHAIN_REACTION, Modality.MUTATION,
            Modality.AFFORDANCE_GATE, Modality.MUTATION_SOCIAL, Modality.AMBIENT_PROPAGATION);
    private static final List<String> NAMES = List.of("causes", "changes", "is needed", "moves a relationship",
            "presses on");

    @Override
    public int leastWidth() {
        return COLUMN * flow.columns();
    }

    @Override
    public int leastHeight() {
        return LEGEND + 4 + Sankey.LEAST_SLOT * flow.nodes().stream()
                .collect(Collectors.toMap(Flow.Node::column, node -> 1, Integer::sum)).values().stream()
                .reduce(0, Math::max);
    }

    @Override
    public void draw(Sketch sketch) {
        Palette palette = sketch.palette();
        if (flow.nodes().isEmpty()) {
            sketch.text("Nothing has happened yet.", 10, LEGEND, Sketch.LEFT, palette.quiet());
            return;
        }
        Sankey layout = new Sankey(flow, new Rectangle2D.Double(8, 4, sketch.width() - 8 - LAST_LABEL,
                sketch.height() - LEGEND - 4));
        boolean any = IntStream.range(0, flow.nodes().size()).anyMatch(this::isSelected);
        List<Shape> shapes = layout.ribbons();
        for (int i = 0; i < shapes.size(); i++) {
            Flow.Ribbon ribbon = flow.ribbons().get(i);
            sketch.wash(shapes.get(i), palette.series(KINDS.indexOf(ribbon.modality())),
                    !any ? 0.3 : isSelected(ribbon.from()) || isSelected(ribbon.to()) ? 0.5 : 0.16);
            sketch.add(Spot.selecting(shapes.get(i), ribbon.words(), flow.nodes().get(ribbon.from()).id()));
        }
        for (int i = 0; i < flow.nodes().size(); i++) {
            Flow.Node node = flow.nodes().get(i);
            Rectangle2D bar = layout.bar(i);
            sketch.fill(bar, isSelected(i) ? palette.ink() : palette.quiet());
            double room = (node.column() == flow.columns() - 1 ? LAST_LABEL : layout.pitch() - Sankey.BAR) - 6;
            label(sketch, node.label(), bar, room);
            sketch.add(Spot.selecting(bar.createUnion(new Rectangle2D.Double(bar.getX(), bar.getCenterY() - 12,
                    room / 2, 24)), node.label(), node.id()));
        }
        legend(sketch);
    }

    private boolean isSelected(int node) {
        return selected.equals(Optional.of(flow.nodes().get(node).id()));
    }

    /** On two lines at most, or three beside a tall bar. */
    private static void label(Sketch sketch, String label, Rectangle2D bar, double room) {
        int most = bar.getHeight() > 32 ? 3 : 2;
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : label.split("\\s+")) {
            String last = lines.get(lines.size() - 1);
            if (last.isEmpty() || lines.size() == most || sketch.widthOf(last + " " + word) <= room) {
                lines.set(lines.size() - 1, (last + " " + word).strip());
            } else {
                lines.add(word);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            sketch.text(sketch.fitted(lines.get(i), room), bar.getMaxX() + 3,
                    bar.getCenterY() + 12 * (i - (lines.size() - 1) / 2.0), Sketch.LEFT, sketch.palette().ink());
        }
    }

    /** At the right, which is the end that is in sight. */
    private static void legend(Sketch sketch) {
        double x = sketch.width() - 10;
        double y = sketch.height() - LEGEND / 2.0;
        for (int i = KINDS.size() - 1; i >= 0; i--) {
            sketch.text(NAMES.get(i), x, y, Sketch.RIGHT, sketch.palette().quiet());
            x -= sketch.widthOf(NAMES.get(i)) + 18;
            sketch.wash(new Rectangle2D.Double(x, y - 4, 14, 8), sketch.palette().series(i), 0.5);
            x -= 14;
        }
    }
}
