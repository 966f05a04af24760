package org.loom.ui.views.internal.story;

import java.util.Map;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.views.KnowledgeGrid;
import org.loom.continuity.Knowledge;
import org.loom.story.Story;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.SheetText;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.views.internal.chart.PictureCanvas;

/** Who knows what at the cursor, the reader included. */
public final class KnowledgeView extends LoomView {
    public static final String ID = "org.loom.ui.views.knowledge";

    private PictureCanvas canvas;
    private SheetText beliefs;
    private Button all;
    /** Only the view's one job touches this. */
    private Map.Entry<Story, Knowledge> known;

    public KnowledgeView() {
        super("A row for each secret so far, the latest first: an event that is reported, lied about, overheard or "
                + "kept from the reader. A dot means that someone knows of it, and a cross that they are misled. "
                + "Point at one to see how they came by it. A dot for the reader alone is dramatic irony.");
    }

    @Override
    protected void create(Composite parent) {
        SashForm sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        canvas = new PictureCanvas(sash);
        Composite side = Widgets.column(sash);
        all = Widgets.button(Widgets.row(side, 1), SWT.CHECK, "All events", "Show every event, and not only secrets",
                this::refresh);
        beliefs = new SheetText(side, SharedFocus::select);
        Widgets.fill(beliefs.control());
        sash.setWeights(73, 27);
    }

    @Override
    protected void update() {
        boolean allEvents = all.getSelection();
        focus().ifPresent(focus -> submit(() -> {
            Story story = focus.story();
            if (known == null || known.getKey() != story) {
                known = Map.entry(story, Knowledge.of(story));
            }
            return KnowledgeGrid.of(story, known.getValue(), focus.cursor(), allEvents);
        }, grid -> {
            canvas.show(new KnowledgePicture(grid, focus.node()), false);
            beliefs.show(grid.falseBeliefs());
        }));
    }
}
