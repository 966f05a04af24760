package org.loom.ui.models;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.loom.api.operations.Cursor;
import org.loom.api.views.Line;
import org.loom.api.views.Response;
import org.loom.api.views.Sheet;
import org.loom.facts.Source;
import org.loom.inquiry.Query;
import org.loom.llm.Models;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Choice;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.SheetText;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;
import org.loom.ui.writing.internal.StoryView;

/** The command bar for plain-language queries, how each was understood, and its answer. */
public final class AnswerView extends ViewPart {
    private static final String IDLE = "Asking changes nothing, and saves nothing.";
    private static final Sheet EXAMPLES = Sheet.titled("Ask in your own words, such as:").with("", Stream.of(
            "Why does she leave?", "What if he had never sent the letter?", "Show me the dinner.",
            "Make the dinner full of suspense.", "Add this after the dinner: …", "How sound is the whole story?")
            .map(Line::of));

    private final CurrentWorld.Listener listener = state -> clearIfStale();
    private CommandBar bar;
    private Choice<Optional<Query.Type>> type;
    private Button onward;
    private SheetText sheet;
    private Optional<Response> shown = Optional.empty();
    private List<String> answeredFrom = List.of();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        bar = new CommandBar(parent, "Ask a question, try a what-if, or ask for a scene", "Ask", this::ask);
        onward = Widgets.button(bar.options(), SWT.PUSH, "", "Goes on in the Story view, and saves a version",
                () -> shown.ifPresent(AnswerView::goOn));
        onward.setLayoutData(new GridData());
        type = new Choice<>(bar.options(), "The type of query",
                chosen -> chosen.map(known -> known.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .orElse("any type"), () -> { });
        type.offer(Stream.concat(Stream.of(Optional.<Query.Type>empty()),
                Stream.of(Query.Type.values()).map(Optional::of)).toList());
        type.control().setLayoutData(new GridData());
        sheet = new SheetText(parent, Nodes::visit);
        Widgets.fill(sheet.control());
        show(Optional.empty());
        bar.say(IDLE);
        CurrentWorld.addListener(listener);
    }

    private void ask(String words) {
        WorldState state = CurrentWorld.get().orElse(null);
        show(Optional.empty());
        if (state == null) {
            bar.say("Open a world first.");
            return;
        }
        List<String> texts = currentTexts();
        Optional<Query.Type> forced = type.value().orElseThrow();
        bar.start("Asking the model",
                monitor -> Response.to(state.root(), state.world(), words, forced, Models.open(monitor)), response -> {
                    if (!texts.equals(currentTexts())) {
                        return "The world changed meanwhile. Ask again.";
                    }
                    show(Optional.of(response));
                    response.branch().ifPresent(branch -> SharedFocus.show(Optional.of(branch)));
                    return "Understood as: " + response.understood();
                });
    }

    private void show(Optional<Response> response) {
        shown = response;
        answeredFrom = response.isEmpty() ? List.of() : currentTexts();
        sheet.show(response.map(Response::sheet).orElse(EXAMPLES));
        boolean merges = response.flatMap(Response::passage).isPresent();
        onward.setText(merges ? "Merge the Passage" : "Write the Scene");
        Widgets.reveal(onward, merges || response.flatMap(Response::scene).isPresent());
        onward.requestLayout();
    }

    /** The query was put to canon, so the branch of some other question must not be on show. */
    private static void goOn(Response response) {
        SharedFocus.show(response.branch());
        response.scene().ifPresent(StoryView.open()::narrate);
        response.passage().ifPresent(passage -> {
            Optional.ofNullable(passage.after()).ifPresentOrElse(Nodes::visit, () -> SharedFocus.moveTo(Cursor.END));
            StoryView.open().merge(passage.editedProse());
        });
    }

    /** An answer about another text would mislead. */
    private void clearIfStale() {
        if (shown.isPresent() && !answeredFrom.equals(currentTexts())) {
            show(Optional.empty());
            bar.say(IDLE);
        }
    }

    private static List<String> currentTexts() {
        return CurrentWorld.get().stream().flatMap(state -> state.world().reading().sources().stream())
                .map(Source::text).toList();
    }

    @Override
    public <T> T getAdapter(Class<T> wanted) {
        return wanted == Composite.class ? wanted.cast(sheet.control().getParent()) : super.getAdapter(wanted);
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
