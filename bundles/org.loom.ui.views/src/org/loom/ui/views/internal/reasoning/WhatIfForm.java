package org.loom.ui.views.internal.reasoning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.operations.Cursor;
import org.loom.api.views.Lever;
import org.loom.api.views.Question;
import org.loom.api.views.WhatIfQuestion;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.WhatIfFact;
import org.loom.story.Story;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Choice;
import org.loom.ui.views.internal.NodePicker;
import org.loom.ui.views.internal.Widgets;

/** The pickers of a what-if: a node, what of it, and the value. */
final class WhatIfForm {
    private final Consumer<Question> ask;
    private final NodePicker subject;
    private final Choice<Lever> lever;
    private final Choice<Lever.Setting> setting;
    private final Choice<Optional<WhatIfFact>> written;
    private final Button fromCursor;
    private final Button hindsight;
    private final Button now;
    private final Button also;
    /** The changes of the last question, by what they set, so that a second value replaces the first. */
    private final Map<List<String>, String> changes = new LinkedHashMap<>();
    private String named;

    WhatIfForm(Composite parent, Consumer<Question> ask) {
        this.ask = ask;
        Composite first = Widgets.row(parent, 2);
        subject = new NodePicker(first, "An event, a character or a thing", node -> true, this::levers);
        written = new Choice<>(first, "The what-ifs that are written in the text",
                block -> block.map(found -> found.label().isEmpty() ? found.name() : found.label())
                        .orElse("From the text"), this::askWritten);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(written.control());
        Composite second = Widgets.row(parent, 2);
        lever = new Choice<>(second, "What of it to change", Lever::label, this::settings);
        setting = new Choice<>(second, "What it is in the what-if", Lever.Setting::label, () -> { });
        Composite third = Widgets.row(parent, 4);
        fromCursor = Widgets.button(third, SWT.CHECK, "From the cursor",
                "A changed state holds from the cursor's time on, and not from the start", () -> { });
        hindsight = Widgets.wide(Widgets.button(third, SWT.CHECK, "Hindsight",
                "Take as known how the characters concerned turn out as written, and carry that back", () -> { }));
        also = Widgets.button(third, SWT.PUSH, "And Also", "Add this change to the last what-if", this::add);
        now = Widgets.button(third, SWT.PUSH, "  Ask  ", "Ask what if this alone were changed", this::askAlone);
    }

    void offer(NodeFact node) {
        subject.offer(node);
        levers();
    }

    void edited(Story story) {
        written.offer(Stream.concat(Stream.of(Optional.<WhatIfFact>empty()),
                story.facts().whatIfs().stream().map(Optional::of)).toList());
        subject.refresh();
        levers();
    }

    void clear() {
        subject.clear();
        changes.clear();
        named = null;
    }

    /** Asks what if the event went the other way, which is the first setting of its first lever. */
    void reverse(EventFact event) {
        offer(event);
        lever.control().select(0);
        settings();
        setting.control().select(0);
        askAlone();
    }

    private void levers() {
        lever.offer(subject.node().flatMap(node -> SharedFocus.get().map(focus -> Lever.of(focus.canon(), node)))
                .orElse(List.of()));
        settings();
    }

    private void settings() {
        setting.offer(lever.value().map(Lever::settings).orElse(List.of()));
        now.setEnabled(setting.value().isPresent());
        also.setEnabled(now.getEnabled() && (named != null || !changes.isEmpty()));
    }

    private void askAlone() {
        changes.clear();
        named = null;
        add();
    }

    private void add() {
        changes.put(List.of(subject.node().orElseThrow().id(), lever.value().orElseThrow().label()),
                setting.value().orElseThrow().key());
        send();
    }

    private void askWritten() {
        written.value().flatMap(block -> block).ifPresent(block -> {
            changes.clear();
            named = block.name();
            written.select(Optional.empty());
            send();
        });
    }

    private void send() {
        settings();
        SharedFocus.get().ifPresent(focus -> ask.accept(WhatIfQuestion.of(focus.canon(), named,
                List.copyOf(changes.values()), fromCursor.getSelection() ? focus.cursor() : Cursor.START,
                hindsight.getSelection() ? changes.keySet().stream().map(key -> key.get(0)).toList() : List.of())));
    }
}
