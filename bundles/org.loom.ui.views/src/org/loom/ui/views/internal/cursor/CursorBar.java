package org.loom.ui.views.internal.cursor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.loom.api.operations.Cursor;
import org.loom.api.operations.Fork;
import org.loom.facts.EventFact;
import org.loom.story.Story;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Latest;
import org.loom.ui.views.internal.Widgets;

/** The cursor's two sliders and the name of the branch, at the foot of the window. */
public final class CursorBar extends WorkbenchWindowControlContribution {
    /** The trim cuts off what is taller, so the sliders give up their padding. */
    private static final int HEIGHT = 22;

    private final Latest work = new Latest("Placing the cursor", refusal -> { });
    private final SharedFocus.Listener follower = aspect -> {
        if (aspect != SharedFocus.Aspect.NODE) {
            refresh();
        }
    };
    private Scale happened;
    private Scale told;
    private CLabel place;
    private Link branch;
    private Story story;

    private record Shown(Story story, Cursor cursor, int happened, int told, Optional<String> branch) {
    }

    @Override
    protected Control createControl(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        happened = slider(bar, "Happened", "How much has happened (the fabula)", Story::canon);
        told = slider(bar, "Told", "How much the reader has been told (the syuzhet)", Story::told);
        place = new CLabel(bar, SWT.NONE);
        place.setMargins(0, 0, 0, 0);
        GridDataFactory.swtDefaults().hint(310, SWT.DEFAULT).applyTo(place);
        branch = new Link(bar, SWT.NONE);
        branch.setText("In a branch. <a>Leave it</a>");
        branch.addListener(SWT.Selection, event -> SharedFocus.show(Optional.empty()));
        int margin = Math.min(0, (HEIGHT - told.computeSize(SWT.DEFAULT, SWT.DEFAULT).y) / 2);
        GridLayoutFactory.fillDefaults().numColumns(6).margins(6, margin).spacing(4, 0).applyTo(bar);
        CaretLink link = new CaretLink();
        getWorkbenchWindow().getSelectionService().addPostSelectionListener(link);
        SharedFocus.addListener(follower);
        bar.addListener(SWT.Dispose, event -> {
            work.drop();
            SharedFocus.removeListener(follower);
            getWorkbenchWindow().getSelectionService().removePostSelectionListener(link);
        });
        refresh();
        return bar;
    }

    private Scale slider(Composite bar, String name, String tip, Function<Story, List<EventFact>> order) {
        Widgets.label(bar, name).setToolTipText(tip);
        Scale scale = new Scale(bar, SWT.HORIZONTAL);
        scale.setToolTipText(tip);
        scale.setPageIncrement(1);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(scale);
        scale.addListener(SWT.Selection, event -> {
            Cursor cursor = Cursor.after(order.apply(story), scale.getSelection());
            work.drop();
            place.setText(Widgets.literal(cursor.words(story)));
            SharedFocus.moveTo(cursor);
        });
        return scale;
    }

    private void refresh() {
        SharedFocus.get().ifPresentOrElse(focus -> work.submit(() -> {
            Story shown = focus.story();
            return new Shown(shown, focus.cursor(), focus.cursor().happened(shown), focus.cursor().told(shown),
                    focus.branch().flatMap(found -> focus.fork()).map(Fork::title));
        }, this::show), () -> {
            work.drop();
            happened.setEnabled(false);
            told.setEnabled(false);
            place.setText("");
            branch.setVisible(false);
        });
    }

    private void show(Shown shown) {
        story = shown.story();
        set(happened, shown.happened());
        set(told, shown.told());
        place.setText(Widgets.literal(shown.cursor().words(story)));
        branch.setVisible(shown.branch().isPresent());
        branch.setToolTipText(Widgets.literal("The views show a branch:\n" + shown.branch().orElse("")
                + "\nClick to go back to the story as written."));
    }

    private void set(Scale scale, int count) {
        scale.setEnabled(!story.canon().isEmpty());
        scale.setMaximum(Math.max(1, story.canon().size()));
        scale.setSelection(count);
    }
}
