package org.loom.ui.views.internal.reasoning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.World;
import org.loom.api.operations.Fork;
import org.loom.api.views.Question;
import org.loom.api.views.Sheet;
import org.loom.api.views.WhyQuestion;
import org.loom.facts.BadInputException;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.ui.views.focus.Focus;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.Chore;
import org.loom.ui.views.internal.Icons;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.Nodes;
import org.loom.ui.views.internal.SheetText;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.views.internal.versions.VersionsView;

/** Composes a what-if, a why or a directive with pickers, and shows the answer. */
public final class ReasoningView extends LoomView {
    public static final String ID = "org.loom.ui.views.reasoning";

    private static final Sheet INVITATION = Sheet.titled("Ask a question of the story.")
            .saying("Pick something above and press Ask, or right-click an event in any view and choose "
                    + "“What if this did not happen?”. Your text is never changed by asking.");

    private final SharedFocus.Listener picking = aspect -> {
        if (aspect == SharedFocus.Aspect.NODE && isInSight()) {
            offer();
        }
    };
    private CTabFolder tabs;
    private WhatIfForm whatIf;
    private WhyForm why;
    private DirectiveForm directive;
    private SheetText answer;
    private Button keep;
    private Question question;
    /** Whether the views are still to be turned to the question's branch. */
    private boolean fresh;
    private Optional<Fork> fork = Optional.empty();
    private Path root;

    private record Outcome(Sheet sheet, Optional<Question.Answer> answer) {
    }

    public ReasoningView() {
        super("What if: change an event, a character or a thing, and see what falls and what follows. Why: find the "
                + "events that one hangs on. Direct: say what the reader should feel at a scene, and get changes "
                + "that would do it, with a brief. The other views show the branch until you leave it. The answer "
                + "follows your edits.");
    }

    public static ReasoningView open() {
        return open(ID, ReasoningView.class);
    }

    @Override
    protected void create(Composite parent) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(tabs);
        whatIf = new WhatIfForm(tab("What if"), this::ask);
        why = new WhyForm(tab("Why"), this::ask);
        directive = new DirectiveForm(tab("Direct"), this::ask);
        tabs.setSelection(0);
        answer = new SheetText(parent, SharedFocus::select);
        Widgets.fill(answer.control());
        answer.show(INVITATION);
        keep = Widgets.button(Widgets.row(parent, 1), SWT.PUSH, "Keep as a Version",
                "Keep this branch as a shadow version. Your text stays as it is.", this::keep);
        keep.setImage(Icons.image("shadow"));
        keep.setEnabled(false);
        SharedFocus.addListener(picking);
        parent.addListener(SWT.Dispose, event -> SharedFocus.removeListener(picking));
    }

    private Composite tab(String name) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        Composite page = Widgets.column(tabs);
        item.setText(" " + name + " ");
        item.setControl(page);
        return page;
    }

    /** Asks at once what if an event went the other way. Of any other node, the author has yet to say what. */
    public void whatIf(NodeFact node) {
        tabs.setSelection(0);
        SharedFocus.select(node.id());
        whatIf.offer(node);
        if (node instanceof EventFact event) {
            whatIf.reverse(event);
        }
    }

    /** With no event, only turns to the form. */
    public void why(NodeFact node) {
        tabs.setSelection(1);
        if (node instanceof EventFact) {
            SharedFocus.select(node.id());
            ask(new WhyQuestion(node.id()));
        }
    }

    private void ask(Question next) {
        question = next;
        fresh = true;
        keep.setEnabled(false);
        answer.show(Sheet.titled("Working it out…"));
        refresh();
    }

    @Override
    protected boolean follows(SharedFocus.Aspect aspect) {
        return aspect == SharedFocus.Aspect.WORLD;
    }

    @Override
    protected void update() {
        focus().ifPresent(focus -> {
            if (!focus.root().equals(root)) {
                root = focus.root();
                question = null;
                whatIf.clear();
                why.clear();
                directive.clear();
            }
            whatIf.edited(focus.canon());
            offer();
            showBody();
            Question asked = question;
            submit(() -> outcome(asked, focus.world()), this::show);
        });
    }

    private void offer() {
        Nodes.selected().ifPresent(node -> {
            whatIf.offer(node);
            why.offer(node);
            directive.offer(node);
        });
    }

    /** A refusal stands where the answer would, so that the pickers stay at hand. */
    private static Outcome outcome(Question asked, World world) {
        if (asked == null) {
            return new Outcome(INVITATION, Optional.empty());
        }
        try {
            Question.Answer found = asked.ask(world);
            return new Outcome(found.sheet(), Optional.of(found));
        } catch (BadInputException e) {
            return new Outcome(Sheet.titled("That cannot be asked of this story.").saying(e.getMessage()),
                    Optional.empty());
        }
    }

    private void show(Outcome outcome) {
        answer.show(outcome.sheet());
        Optional<Fork> branch = outcome.answer().flatMap(Question.Answer::branch);
        keep.setEnabled(branch.isPresent());
        directive.ranked(outcome.answer().map(Question.Answer::choices).orElse(List.of()));
        boolean onShow = fork.isPresent() && SharedFocus.get().flatMap(Focus::fork).equals(fork);
        if (fresh || onShow) {
            SharedFocus.show(branch);
        }
        fork = branch;
        fresh = false;
    }

    private void keep() {
        Question kept = question;
        Path world = root;
        Chore.afterSaving("Keep as a Version", () -> kept.keep(world),
                saved -> VersionsView.open().select(saved.version()));
    }
}
