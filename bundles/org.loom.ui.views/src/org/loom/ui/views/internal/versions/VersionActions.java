package org.loom.ui.views.internal.versions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;

import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.loom.api.operations.Fork;
import org.loom.api.operations.Versions;
import org.loom.history.Notes;
import org.loom.history.Saved;
import org.loom.history.Version;
import org.loom.model.Branch;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Chore;
import org.loom.ui.views.internal.Latest;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;

/** The buttons and the context menu of the version tree. */
final class VersionActions {
    private final VersionTable table;
    private final IntConsumer changed;
    private final List<Button> onOne = new ArrayList<>();
    private Path root;

    /**
     * @param changed hears that the tree has changed, and which version to select
     */
    VersionActions(Composite row, VersionTable table, IntConsumer changed) {
        this.table = table;
        this.changed = changed;
        Widgets.button(row, SWT.PUSH, "Save…", "Save the text as a version", this::save);
        onOne.add(Widgets.button(row, SWT.PUSH, "Compare Text", "Show the two texts side by side", this::compare));
        onOne.add(Widgets.button(row, SWT.PUSH, "Check Out", "Bring this version's text back", this::checkOut));
        onOne.add(Widgets.button(row, SWT.PUSH, "Promote…", "Make this the newest factual version", this::promote));
        table.control().addListener(SWT.DefaultSelection, event -> compare());
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            if (!table.selected().isEmpty()) {
                shown.add(Widgets.action("Compare Text", this::compare));
            }
            if (table.selected().size() == 1) {
                shown.add(Widgets.action("Show in the Views", this::showInViews));
                shown.add(Widgets.action("Check Out", this::checkOut));
                shown.add(Widgets.action("Promote…", this::promote));
                if (one().ancestor() != null) {
                    shown.add(new Separator());
                    shown.add(Widgets.action("Move Under…", this::reparent));
                    shown.add(Widgets.action("Delete…", this::delete));
                }
            }
        });
        table.control().setMenu(menu.createContextMenu(table.control()));
    }

    void enable(Path world) {
        root = world;
        int count = table.selected().size();
        onOne.forEach(button -> button.setEnabled(count == 1 || count == 2 && button == onOne.get(0)));
    }

    void save() {
        CurrentWorld.get().map(state -> Versions.of(state.root())).ifPresent(versions -> {
            InputDialog dialog = new InputDialog(shell(), "Save a Version", "What is this version?", "", null);
            if (dialog.open() == Window.OK) {
                Notes notes = Notes.of("save", dialog.getValue().strip());
                Chore.afterSaving("Save a Version", () -> versions.save(notes).version(), changed::accept);
            }
        });
    }

    private void compare() {
        List<Integer> chosen = table.selected().stream().map(Version::version).sorted().toList();
        Versions versions = Versions.of(root);
        CurrentWorld.get().filter(state -> !chosen.isEmpty()).ifPresent(state -> TextComparison.open(versions,
                chosen.size() > 1 ? Optional.of(chosen.get(0)) : Optional.empty(), chosen.get(chosen.size() - 1),
                state));
    }

    private void showInViews() {
        Version version = one();
        Versions versions = Versions.of(root);
        new Latest("Opening a version", refusal -> MessageDialog.openError(shell(), "Show in the Views", refusal))
                .submit(() -> Fork.of("Version " + VersionTable.title(version),
                        versions.open(version.version()).story()), fork -> SharedFocus.show(Optional.of(fork)));
    }

    private void checkOut() {
        int version = one().version();
        rewrite("Check Out", versions -> versions.checkout(version));
    }

    private void promote() {
        Version version = one();
        if (confirm("Promote", "Make version " + version.version() + " the story?\n\nIts text replaces yours"
                + (version.worldId() == Branch.SHADOW ? ". A kept what-if is written out afresh, as one file and "
                        + "without your comments." : ".")
                + " Your text is kept as a version first, so Check Out can bring it back.")) {
            rewrite("Promote", versions -> versions.promote(version.version()));
        }
    }

    /** The editors are saved first, so that the store can keep their work before it replaces the files. */
    private void rewrite(String title, Function<Versions, Saved> operation) {
        Path world = root;
        Versions versions = Versions.of(world);
        Chore.afterSaving(title, () -> versions.contents(operation.apply(versions).version()), contents -> {
            WorldEditors.refresh(contents.files().stream().map(file -> world.resolveSibling(file.path()).normalize())
                    .toList());
            SharedFocus.show(Optional.empty());
            changed.accept(contents.version().version());
        });
    }

    private void reparent() {
        Version version = one();
        Versions versions = Versions.of(root);
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell(),
                LabelProvider.createTextProvider(other -> VersionTable.title((Version) other)));
        dialog.setTitle("Move Under");
        dialog.setMessage("Which version is version " + version.version() + " to follow?");
        dialog.setHelpAvailable(false);
        dialog.setElements(table.tree().versions().stream().filter(other -> !other.equals(version)).toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Version ancestor) {
            Chore.start("Move Under", () -> versions.reparent(version.version(), ancestor.version()).version(),
                    changed::accept);
        }
    }

    private void delete() {
        int version = one().version();
        Versions versions = Versions.of(root);
        if (confirm("Delete", "Delete version " + version + " for good? Those that follow it move up, and your text "
                + "stays as it is.")) {
            Chore.start("Delete", () -> versions.delete(version).version(), changed::accept);
        }
    }

    private boolean confirm(String verb, String question) {
        return MessageDialog.open(MessageDialog.CONFIRM, shell(), verb, question, SWT.NONE, verb, "Cancel") == 0;
    }

    private Version one() {
        return table.selected().get(0);
    }

    private Shell shell() {
        return LoomUi.page().getWorkbenchWindow().getShell();
    }
}
