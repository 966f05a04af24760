package org.loom.ui.models;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.part.ViewPart;
import org.loom.api.Research;
import org.loom.facts.BadInputException;
import org.loom.inquiry.Note;
import org.loom.llm.Models;
import org.loom.llm.Settings;
import org.loom.llm.WebSearch;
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
    private Panes panes;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        bar = new CommandBar(parent, "A topic to search the web for", "Look Up", this::lookUp);
        panes = Panes.in(parent, true, List.of(Map.entry("Topic", 36), Map.entry("Confidence", 34),
                Map.entry("Found", 30)));
        panes.table().addListener(SWT.Selection, event -> showSelected());
        Menu menu = new Menu(panes.table());
        item(menu, "&Open Source in Browser", note -> {
            // The store is a file that anyone may have edited, and Program opens local files too.
            if (note.sourceUrlPrimary().matches("https?://\\S+")) {
                Program.launch(note.sourceUrlPrimary());
            }
        });
        item(menu, "&Forget", note -> root.ifPresent(world -> bar.start("Forgetting",
                monitor -> Research.of(world).forget(note.id()), gone -> reload())));
        panes.table().setMenu(menu);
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
        panes.clear();
        if (root.isEmpty()) {
            return "Open a world first.";
        }
        try {
            Research.of(root.get()).facts().forEach(note -> panes.add(note, note.topic(),
                    note.confidence().name().toLowerCase(Locale.ROOT), note.retrievedAt().replaceFirst("T.*", "")));
        } catch (BadInputException unreadable) {
            return unreadable.getMessage();
        }
        panes.table().setSelection(panes.table().getItemCount() - 1);
        showSelected();
        return "Background, not authoritative. Notes are kept beside " + root.get().getFileName()
                + ", and never written into it.";
    }

    private void showSelected() {
        selected().ifPresent(note -> panes.text().setText(note.summary() + "\n\n"
                + (note.condensedBy().isEmpty() ? "An excerpt" : "Condensed by " + note.condensedBy()) + ". Sources:\n"
                + note.rawSnippets().stream().map(hit -> hit.title() + ": " + hit.url())
                        .collect(Collectors.joining("\n"))));
    }

    private Optional<Note> selected() {
        return Arrays.stream(panes.table().getSelection()).map(item -> (Note) item.getData()).findFirst();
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
