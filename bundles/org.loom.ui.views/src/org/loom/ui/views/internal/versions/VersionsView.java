package org.loom.ui.views.internal.versions;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.loom.api.World;
import org.loom.api.operations.Versions;
import org.loom.api.views.Sheet;
import org.loom.api.views.VersionSheet;
import org.loom.history.Version;
import org.loom.history.VersionTree;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Latest;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.SheetText;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** The version tree of the current world, and what the selected version changes. */
public final class VersionsView extends LoomView {
    public static final String ID = "org.loom.ui.views.versions";

    /** The command line and agents write to the same store, and tell nobody. */
    private static final int POLL_MILLIS = 1500;

    private final Latest comparing = new Latest("Comparing versions",
            refusal -> this.sheet.show(Sheet.titled(refusal)));
    private final Runnable poll = this::poll;
    private VersionTable table;
    private SheetText sheet;
    private VersionActions actions;
    private List<Long> stamps = List.of();
    private Path root;

    public VersionsView() {
        super("Green versions are the story itself, and violet ones are what-ifs that you kept. The bold one is "
                + "what your text is, or was edited from. Select one to see what it changes, or two to compare "
                + "them. Check Out brings a version's text back, and Promote makes it the newest green one. Both "
                + "first keep your unsaved work as a version.");
    }

    public static VersionsView open() {
        return open(ID, VersionsView.class);
    }

    @Override
    protected void create(Composite parent) {
        Composite buttons = Widgets.row(parent, 4);
        SashForm sash = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        table = new VersionTable(sash, this::compare);
        sheet = new SheetText(sash, SharedFocus::select);
        sash.setSashWidth(4);
        sash.setWeights(36, 64);
        actions = new VersionActions(buttons, table, this::select);
        Display display = parent.getDisplay();
        display.timerExec(POLL_MILLIS, poll);
        parent.addListener(SWT.Dispose, event -> {
            comparing.drop();
            display.timerExec(-1, poll);
        });
    }

    /** Reads the tree again, and selects a version. */
    public void select(int version) {
        if (!table.control().isDisposed()) {
            table.want(version);
            refresh();
        }
    }

    public void saveVersion() {
        actions.save();
    }

    @Override
    protected boolean follows(SharedFocus.Aspect aspect) {
        return aspect == SharedFocus.Aspect.WORLD;
    }

    @Override
    protected boolean showsStory() {
        return false;
    }

    @Override
    protected void update() {
        CurrentWorld.get().map(WorldState::root).ifPresentOrElse(current -> {
            stamps = stamps();
            submit(() -> Versions.of(current).tree(), tree -> {
                table.show(tree, current.equals(root));
                root = current;
                compare();
            });
        }, () -> say(NO_WORLD));
    }

    private void compare() {
        actions.enable(root);
        List<Integer> chosen = table.selected().stream().map(Version::version).sorted().toList();
        Optional<World> now = CurrentWorld.get().map(WorldState::world);
        Versions versions = Versions.of(root);
        VersionTree tree = table.tree();
        comparing.submit(() -> {
            if (chosen.isEmpty() || now.isEmpty()) {
                return tree.versions().isEmpty() ? Sheet.titled("No versions yet.")
                        .saying("Save a version of your text, or keep a what-if from Reasoning.")
                        : Sheet.titled("Select a version to see what it changes.");
            }
            int last = chosen.get(chosen.size() - 1);
            return chosen.size() > 1 ? VersionSheet.between(versions, chosen.get(0), last)
                    : VersionSheet.of(versions, last, isOnDisk(tree, last), now.get());
        }, sheet::show);
    }

    private static boolean isOnDisk(VersionTree tree, int version) {
        return Objects.equals(tree.active(), version) && !tree.unsaved();
    }

    private void poll() {
        if (isInSight() && !stamps.equals(stamps())) {
            refresh();
        }
        Display.getCurrent().timerExec(POLL_MILLIS, poll);
    }

    /** When the store and the world's files were last written. */
    private static List<Long> stamps() {
        return CurrentWorld.get().stream().flatMap(state -> Stream.concat(Stream.of(Versions.of(state.root()).store()),
                state.world().reading().sources().stream().map(source -> Path.of(source.file()))))
                .map(file -> file.toFile().lastModified()).toList();
    }
}
