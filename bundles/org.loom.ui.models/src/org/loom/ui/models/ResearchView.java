package org.loom.ui.models;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.loom.api.operations.Research;
import org.loom.api.views.Line;
import org.loom.api.views.Sheet;
import org.loom.facts.BadInputException;
import org.loom.inquiry.Note;
import org.loom.llm.Models;
import org.loom.llm.Settings;
import org.loom.llm.WebSearch;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.SheetText;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** Looks topics up, and shows the notes of the current world. */
public final class ResearchView extends ViewPart {
    private final CurrentWorld.Listener listener = state -> {
        if (!state.map(WorldState::root).equals(this.root)) {
            this.bar.say(reload());
        }
    };
    private Optional<Path> root = Optional.empty();
    private CommandBar bar;
    private Table topics;
    private SheetText sheet;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        bar = new CommandBar(parent, "A topic to search the web for", "Look Up", this::lookUp);
        SashForm halves = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        topics = new Table(halves, SWT.BORDER | SWT.FULL_SELECTION);
        sheet = new SheetText(halves, SharedFocus::select);
        halves.setWeights(1, 2);
        topics.addListener(SWT.Selection, event -> showSelected());
        Menu menu = new Menu(topics);
        item(menu, "&Open Source in Browser", note -> {
            // The store is a file that anyone may have edited, and Program opens local files too.
            if (note.sourceUrlPrimary().matches("https?://\\S+")) {
                Program.launch(note.sourceUrlPrimary());
            }
        });
        item(menu, "&Forget", note -> root.ifPresent(world -> bar.start("Forgetting",
                monitor -> Research.of(world).forget(note.id()), gone -> reload())));
        topics.setMenu(menu);
        bar.say(reload());
        CurrentWorld.addListener(listener);
    }

    private void item(Menu menu, String label, Consumer<Note> action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> selected().ifPresent(action));
        menu.addListener(SWT.Show, event -> item.setEnabled(selected().isPresent()));
    }

    private void lookUp(String topic) {
        root.ifPresent(world -> bar.start("Searching", monitor -> Research.of(world).lookUp(topic,
                Research.USUAL_RESULTS, new WebSearch(Settings.current(), monitor), Models.open(monitor)),
                note -> reload()));
    }

    /** @return the line to show under the bar */
    private String reload() {
        root = CurrentWorld.get().map(WorldState::root);
        topics.removeAll();
        showSelected();
        if (root.isEmpty()) {
            return "Open a world first.";
        }
        try {
            for (Note note : Research.of(root.get()).facts()) {
                TableItem item = new TableItem(topics, SWT.NONE);
                item.setData(note);
                item.setText(note.topic());
            }
        } catch (BadInputException unreadable) {
            return unreadable.getMessage();
        }
        topics.setSelection(topics.getItemCount() - 1);
        showSelected();
        return "Background, not authoritative. Notes are kept beside " + root.get().getFileName()
                + ", and never written into it.";
    }

    private void showSelected() {
        sheet.show(selected().map(ResearchView::sheet).orElse(Sheet.titled("")));
    }

    private static Sheet sheet(Note note) {
        return Sheet.titled(note.topic()).saying(note.summary())
                .with("Sources", note.rawSnippets().stream().map(hit -> Line.of(hit.title(), hit.url(), null)))
                .with("Found on " + note.retrievedAt().replaceFirst("T.*", ""), Stream.of(Line.of(
                        (note.condensedBy().isEmpty() ? "An excerpt" : "Condensed by " + note.condensedBy())
                                + ", with " + note.confidence().name().toLowerCase(Locale.ROOT) + " confidence.")));
    }

    private Optional<Note> selected() {
        return Arrays.stream(topics.getSelection()).map(item -> (Note) item.getData()).findFirst();
    }

    @Override
    public void setFocus() {
        bar.focus();
    }

    @Override
    public void dispose() {
        CurrentWorld.removeListener(listener);
        super.dispose();
    }
}
