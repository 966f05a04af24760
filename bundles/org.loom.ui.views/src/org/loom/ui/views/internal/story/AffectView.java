package org.loom.ui.views.internal.story;

import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.operations.Cursor;
import org.loom.api.views.Affect;
import org.loom.api.views.Sheet;
import org.loom.facts.EventFact;
import org.loom.narrative.Effect;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.SheetText;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.views.internal.chart.PictureCanvas;

/** Gauges and curves of the scores, and why one is as it is at the cursor. */
public final class AffectView extends LoomView {
    public static final String ID = "org.loom.ui.views.affect";

    private SashForm sash;
    private PictureCanvas canvas;
    private SheetText why;
    private String score = Effect.MYSTERY.key();
    private boolean explained;
    /** Only the view's one job touches this. */
    private Affect affect;

    private record Shown(AffectPicture picture, Optional<Sheet> why) {
    }

    public AffectView() {
        super("The gauges show the scores at the cursor, from 0 to 1: four for what the telling does to the reader, "
                + "and six for what the cast feels. Click a gauge to plot its group. Click a point of a curve to "
                + "move the cursor there and see why; click its gauge again to put the reasons away. With a branch, "
                + "ticks and dashes show the story as written.");
    }

    @Override
    protected void create(Composite parent) {
        sash = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        canvas = new PictureCanvas(sash);
        why = new SheetText(sash, SharedFocus::select);
        sash.setWeights(68, 32);
        sash.setMaximizedControl(canvas.control());
    }

    @Override
    protected boolean follows(SharedFocus.Aspect aspect) {
        return aspect != SharedFocus.Aspect.NODE;
    }

    @Override
    protected void update() {
        String chosen = score;
        boolean explain = explained;
        focus().ifPresent(focus -> submit(() -> {
            if (affect == null || !affect.isOf(focus.canon(), focus.story())) {
                affect = new Affect(focus.canon(), focus.story());
            }
            return new Shown(new AffectPicture(affect.strip(focus.cursor()), affect.curves(),
                    explain ? chosen : "", chosen, this::choose),
                    explain ? Optional.of(affect.why(chosen, focus.cursor())) : Optional.empty());
        }, this::show));
    }

    private void show(Shown shown) {
        if (shown.picture().strip().stops().isEmpty()) {
            say("Nothing is told yet. Write an event.");
            return;
        }
        shown.why().ifPresent(why::show);
        sash.setMaximizedControl(shown.why().isPresent() ? null : canvas.control());
        canvas.show(shown.picture(), false);
    }

    private void choose(String next, Optional<EventFact> at) {
        explained = at.isPresent() || !explained || !next.equals(score);
        score = next;
        at.map(Cursor::after).ifPresent(SharedFocus::moveTo);
        refresh();
    }
}
