package org.loom.ui.views.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.focus.Focus;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.world.CurrentWorld;

/** A view that follows the shared focus while it can be seen, and does no work while it cannot. */
public abstract class LoomView extends ViewPart {
    protected static final String NO_WORLD = "Open a world to see it here.";

    private final Latest work = new Latest("Updating a view", this::say);
    private final SharedFocus.Listener follower = aspect -> {
        if (follows(aspect)) {
            refresh();
        }
    };
    private final StackLayout pages = new StackLayout();
    private final String help;
    private final IPartListener2 sight = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == LoomView.this) {
                visible = true;
                if (behind) {
                    refresh();
                }
            }
        }

        @Override
        public void partHidden(IWorkbenchPartReference part) {
            if (part.getPart(false) == LoomView.this) {
                visible = false;
                behind |= work.drop();
            }
        }
    };
    private Composite body;
    private Label message;
    private Label stale;
    private boolean visible;
    private boolean behind = true;

    protected LoomView(String help) {
        this.help = help;
    }

    /** Fills a column. */
    protected abstract void create(Composite parent);

    /** Brings the view up to date, through {@link #submit} or {@link #say}. */
    protected abstract void update();

    protected boolean follows(SharedFocus.Aspect aspect) {
        return true;
    }

    /** Whether the view shows the last text that had no errors, and so must say when that is not the latest. */
    protected boolean showsStory() {
        return true;
    }

    @Override
    public final void createPartControl(Composite parent) {
        Composite all = Widgets.column(parent);
        Label advice = note(all, help);
        stale = note(all, "The text has errors. This is the story as it was before them.");
        Composite book = Widgets.fill(new Composite(all, SWT.NONE));
        book.setLayout(pages);
        message = new Label(Widgets.row(book, 1), SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).indent(4, 8).applyTo(message);
        body = Widgets.column(book);
        create(body);
        Action toggle = new Action("Help", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                Widgets.reveal(advice.getParent(), isChecked());
            }
        };
        toggle.setImageDescriptor(Icons.descriptor("help"));
        toggle.setToolTipText("How to read this view");
        getViewSite().getActionBars().getToolBarManager().add(toggle);
        getSite().getPage().addPartListener(sight);
        SharedFocus.addListener(follower);
    }

    protected final void refresh() {
        behind = !visible;
        if (visible) {
            Widgets.reveal(stale.getParent(), showsStory()
                    && CurrentWorld.get().filter(state -> state.isStale() && state.sound().isPresent()).isPresent());
            update();
        }
    }

    protected final boolean isInSight() {
        return visible;
    }

    /** Works something out off the UI thread, and then shows it. */
    protected final <T> void submit(Supplier<T> result, Consumer<T> show) {
        work.submit(result, done -> {
            showBody();
            show.accept(done);
        });
    }

    /** The focus, or else a message in place of the view. */
    protected final Optional<Focus> focus() {
        Optional<Focus> focus = SharedFocus.get();
        if (focus.isEmpty()) {
            say(CurrentWorld.get().isEmpty() ? NO_WORLD : "Mend the errors under Problems to see the story here.");
        }
        return focus;
    }

    /** Shows a message in place of the view. */
    protected final void say(String words) {
        work.drop();
        message.setText(Widgets.literal(words));
        turnTo(message.getParent());
        message.getParent().layout();
    }

    protected final void showBody() {
        turnTo(body);
    }

    private void turnTo(Control page) {
        if (pages.topControl != page) {
            pages.topControl = page;
            page.getParent().layout();
        }
    }

    private static Label note(Composite parent, String words) {
        Label label = Widgets.wide(new Label(Widgets.row(parent, 1), SWT.WRAP));
        label.setText(words);
        Widgets.reveal(label.getParent(), false);
        return label;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Composite.class ? type.cast(body) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        body.getParent().setFocus();
    }

    @Override
    public void dispose() {
        work.drop();
        SharedFocus.removeListener(follower);
        getSite().getPage().removePartListener(sight);
        super.dispose();
    }

    /** Brings a view of this bundle to the front. */
    protected static <V extends LoomView> V open(String id, Class<V> type) {
        try {
            return type.cast(LoomUi.page().showView(id));
        } catch (PartInitException e) {
            throw new IllegalStateException("The view " + id + " is not installed.", e);
        }
    }
}
