package org.loom.ui.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.loom.api.Queries;
import org.loom.api.World;
import org.loom.facts.Source;
import org.loom.inquiry.Reasoned;
import org.loom.llm.Models;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;
import org.loom.ui.world.WorldState;

/** The command bar for plain-language queries, how each was understood, and its answer. */
public final class AnswerView extends ViewPart {
    private static final String IDLE = "Ask a question, or try a what-if. Nothing here changes the world.";

    private final CurrentWorld.Listener listener = state -> clearIfStale();
    private CommandBar bar;
    private Panes panes;
    private List<String> answeredFrom = List.of();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        bar = new CommandBar(parent, "Ask a question, or try a what-if, in plain language", "Ask", this::ask);
        bar.say(IDLE);
        panes = Panes.in(parent, false, List.of(Map.entry("Role", 25), Map.entry("Node", 75)));
        panes.table().addListener(SWT.DefaultSelection, event -> CurrentWorld.get().stream()
                .flatMap(state -> state.world().facts().nodes().stream())
                .filter(node -> node.id().equals(event.item.getData())).findFirst()
                .ifPresent(node -> WorldEditors.reveal(node.nameOrigin())));
        CurrentWorld.addListener(listener);
    }

    private void ask(String words) {
        Optional<World> world = CurrentWorld.get().map(WorldState::world);
        panes.clear();
        if (world.isEmpty()) {
            bar.say("Open a world first.");
            return;
        }
        List<String> texts = currentTexts();
        bar.start("Asking the model",
                monitor -> Queries.handle(world.get(), words, Optional.empty(), Models.open(monitor)), handled -> {
                    if (!texts.equals(currentTexts())) {
                        return "The world changed meanwhile. Ask again.";
                    }
                    answeredFrom = texts;
                    show(handled);
                    return "Understood as: " + handled.parsed().summary();
                });
    }

    private void show(Queries.Handled handled) {
        Reasoned answer = handled.answer();
        if (answer != null) {
            panes.text().setText(answer.answer() + "\n\n" + answer.caveats().stream()
                    .map(caveat -> "Caveat: " + caveat + "\n").collect(Collectors.joining())
                    + "The model's confidence is " + Math.round(answer.confidence() * 100) + "%. Used "
                    + answer.usage().words() + ".");
            add("evidence", answer.evidence());
            return;
        }
        panes.text().setText((Queries.whatIf(handled.parsed().query()).isEmpty() ? "To do it:\n"
                : "Events that no longer happen: " + handled.prevented().size() + ". Events that now happen: "
                        + handled.enabled().size() + ".\n\nFor the whole result:\n")
                + Queries.shell(handled.command()));
        add("prevented", handled.prevented());
        add("enabled", handled.enabled());
    }

    private void add(String role, List<Reasoned.Cited> nodes) {
        nodes.forEach(node -> panes.add(node.id(), role, node.label()));
    }

    /** An answer about another text would mislead. */
    private void clearIfStale() {
        if (!answeredFrom.isEmpty() && !answeredFrom.equals(currentTexts())) {
            answeredFrom = List.of();
            panes.clear();
            bar.say(IDLE);
        }
    }

    private static List<String> currentTexts() {
        return CurrentWorld.get().stream().flatMap(state -> state.world().reading().sources().stream())
                .map(Source::text).toList();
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
