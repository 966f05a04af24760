package org.loom.ui.views.internal.story;

import java.util.List;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.views.Flow;
import org.loom.ui.views.internal.Choice;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.views.internal.chart.PictureCanvas;

/** The Sankey diagram of causes, up to the cursor. */
public final class FlowView extends LoomView {
    public static final String ID = "org.loom.ui.views.flow";

    private Choice<Integer> reach;
    private PictureCanvas canvas;
    private Flow shown;

    public FlowView() {
        super("Causes flow from left to right: what the last events before the cursor come of, the events, and whom "
                + "they change. A thicker ribbon has more force and better evidence behind it. Point at a ribbon to "
                + "read it, and click a bar to bring out its ribbons.");
    }

    @Override
    protected void create(Composite parent) {
        Composite row = Widgets.row(parent, 2);
        Widgets.label(row, "Up to the cursor, show");
        reach = new Choice<>(row, "How far back to look", count -> "the last " + count + " events", this::refresh);
        reach.offer(List.of(5, 10, 20, 50, 100));
        reach.control().setLayoutData(new GridData());
        canvas = new PictureCanvas(parent);
        Widgets.fill(canvas.control());
    }

    @Override
    protected void update() {
        int events = reach.value().orElseThrow();
        focus().ifPresent(focus -> submit(() -> Flow.of(focus.story(), focus.cursor(), events), flow -> {
            canvas.show(new FlowPicture(flow, focus.node()), !flow.equals(shown));
            shown = flow;
        }));
    }
}
