package org.loom.ui.views.internal.reasoning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.views.DirectiveQuestion;
import org.loom.api.views.Question;
import org.loom.directive.Target;
import org.loom.facts.EntityFact;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.Numbers;
import org.loom.narrative.ScoreWords;
import org.loom.narrative.Scores;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Choice;
import org.loom.ui.views.internal.NodePicker;
import org.loom.ui.views.internal.Widgets;

/** The pickers of a directive: a scene, a score and its value, and who must stay in the dark. */
final class DirectiveForm {
    private static final int STEPS = 10;

    private final Consumer<Question> ask;
    private final NodePicker scene;
    private final Choice<String> score;
    private final Choice<Double> value;
    private final Choice<Optional<EntityFact>> unaware;
    private final Choice<String> pick;
    private final Button now;
    private DirectiveQuestion asked;
    private List<String> ranking = List.of();

    DirectiveForm(Composite parent, Consumer<Question> ask) {
        this.ask = ask;
        scene = new NodePicker(Widgets.row(parent, 1), "A scene",
                node -> node instanceof EventFact event && !event.possible(), this::enable);
        Composite second = Widgets.row(parent, 3);
        score = new Choice<>(second, "What the reader should feel there", ScoreWords::title, () -> { });
        score.offer(Scores.names());
        value = new Choice<>(second, "How much, from 0 to 1", number -> "to " + Numbers.text(number), () -> { });
        value.offer(IntStream.rangeClosed(0, STEPS).mapToObj(step -> step / (double) STEPS).toList());
        value.select(0.8);
        value.control().setLayoutData(new GridData());
        unaware = new Choice<>(second, "A character who must learn nothing new",
                who -> who.map(found -> found.label() + " must not learn").orElse("Anyone may learn"), () -> { });
        Composite third = Widgets.row(parent, 2);
        pick = new Choice<>(third, "The change to show, to write the brief for, and to keep",
                words -> words.isEmpty() ? "Brief for the best change" : words, this::repick);
        now = Widgets.button(third, SWT.PUSH, "  Ask  ", "Rank the changes that would do it", this::send);
    }

    void offer(NodeFact node) {
        scene.offer(node);
        enable();
    }

    void clear() {
        scene.clear();
        asked = null;
        enable();
    }

    /** The changes of the answer on show; none if that is no directive's. */
    void ranked(List<String> changes) {
        ranking = Stream.concat(Stream.of(""), changes.stream()).toList();
        pick.offer(ranking);
        pick.control().setEnabled(!changes.isEmpty());
        enable();
    }

    private void enable() {
        now.setEnabled(scene.node().isPresent());
        unaware.offer(Stream.concat(Stream.of(Optional.<EntityFact>empty()), SharedFocus.get().stream()
                .flatMap(focus -> focus.world().facts().entities().stream()).map(Optional::of)).toList());
    }

    private void send() {
        scene.node().ifPresent(event -> {
            pick.select("");
            EntityFact who = unaware.value().orElseThrow().orElse(null);
            asked = new DirectiveQuestion(new Target(score.value().orElseThrow(), value.value().orElseThrow(), 1),
                    event.id(), who == null ? null : who.id(), null);
            ask.accept(asked);
        });
    }

    private void repick() {
        int rank = ranking.indexOf(pick.value().orElse(""));
        ask.accept(asked.picking(rank > 0 ? Integer.valueOf(rank) : null));
    }
}
