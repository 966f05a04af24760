package org.loom.ui.views.internal.story;

import org.eclipse.swt.widgets.Composite;
import org.loom.api.views.Timeline;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.views.internal.chart.PictureCanvas;

/** The order of events against the order of telling, with a lane for each character. */
public final class TimelineView extends LoomView {
    public static final String ID = "org.loom.ui.views.timeline";

    private PictureCanvas canvas;

    public TimelineView() {
        super("The top row has the events as they are told, and the second as they happen. An orange thread between "
                + "them is told out of order. In a character's lane, a dot is something they do, a ring something "
                + "done or said to them, and a cross their death. Click to move the cursor, double-click for the "
                + "text, right-click to ask what if.");
    }

    @Override
    protected void create(Composite parent) {
        canvas = new PictureCanvas(parent);
        Widgets.fill(canvas.control());
    }

    @Override
    protected void update() {
        focus().ifPresent(focus -> submit(() -> Timeline.of(focus.canon(), focus.story(), focus.cursor()), timeline -> {
            if (timeline.total() == 0) {
                say("Nothing happens yet. Write an event.");
            } else {
                canvas.show(new TimelinePicture(timeline, focus.node()), false);
            }
        }));
    }
}
