package org.loom.ui.writing.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.actions.ActionFactory;
import org.loom.api.operations.Narration;
import org.loom.api.operations.SceneRequest;
import org.loom.llm.Models;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.views.focus.Focus;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.ModelJob;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;
import org.loom.writing.Round;

/** A page for the scene at the cursor: a model's prose, a beat sheet, or the author's own. */
public final class StoryView extends LoomView {
    public static final String ID = "org.loom.ui.writing.story";
    private static final String NO_MODEL = "No language model is set; set one in the preferences.";
    private static final int UNDO_STEPS = 200;

    private final List<Button> buttons = new ArrayList<>();
    private Label scene;
    private Label status;
    private Button stop;
    private TextViewer page;
    private Job running;
    private Optional<SceneRequest> asked = Optional.empty();
    /** What the request was made for. It lapses when the author turns to another world, scene or branch. */
    private Optional<List<Object>> askedAt = Optional.empty();

    public StoryView() {
        super("Narrate writes the scene at the cursor, in the branch if one is shown, audits it, and saves it as a "
                + "version if it passes. Or write here yourself: Audit holds your text to the world, and Merge adds "
                + "what is new in it. Undo brings back a text that was replaced.");
    }

    public static StoryView open() {
        return open(ID, StoryView.class);
    }

    /** Writes a scene that was asked for in plain language. The buttons then work on that scene. */
    public void narrate(SceneRequest request) {
        if (!stop.isEnabled()) {
            asked = Optional.of(request);
            askedAt = SharedFocus.get().map(StoryView::place);
            refresh();
            narrate();
        }
    }

    /** Puts a passage on the page, and merges it after the scene at the cursor. */
    public void merge(String passage) {
        if (!stop.isEnabled()) {
            replace(passage);
            merge();
        }
    }

    @Override
    protected void create(Composite parent) {
        scene = Widgets.wide(new Label(Widgets.row(parent, 1), SWT.WRAP));
        Composite row = Widgets.row(parent, 1);
        RowLayoutFactory.fillDefaults().extendedMargins(6, 6, 2, 2).spacing(4).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(row);
        button(row, "Narrate", "Have a model write the scene, and audit it", this::narrate);
        button(row, "Beats", "The scene's beat sheet, with no model",
                () -> start("Drawing up the beat sheet", (stage, models) -> stage.beats(), this::narrated));
        button(row, "Audit", "Hold the text below to the world", this::audit);
        button(row, "Merge", "Add what is new in the text below to the world, as a version", this::merge);
        stop = Widgets.button(row, SWT.PUSH, "Stop", "Stop the work in hand", () -> running.cancel());
        stop.setEnabled(false);
        page = new TextViewer(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        page.setUndoManager(new TextViewerUndoManager(UNDO_STEPS));
        Widgets.fill(Pages.dress(page.getTextWidget()));
        status = Widgets.wide(new Label(Widgets.row(parent, 1), SWT.WRAP));
        status.setText("Write or paste a passage above, or press Narrate.");
        page.setDocument(new KeptPage(page.getTextWidget(), this::tell).document());
        page.activatePlugins();
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(),
                Widgets.action("Undo", () -> page.doOperation(ITextOperationTarget.UNDO)));
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(),
                Widgets.action("Redo", () -> page.doOperation(ITextOperationTarget.REDO)));
        getViewSite().getActionBars().getMenuManager().add(Widgets.action("Show the Story So Far",
                () -> start("Reading the versions", (stage, models) -> stage.soFar(), this::soFar)));
    }

    @Override
    protected boolean follows(SharedFocus.Aspect aspect) {
        return aspect != SharedFocus.Aspect.NODE;
    }

    @Override
    protected void update() {
        focus().ifPresent(focus -> submit(stage(focus)::words, words -> set(scene, words)));
    }

    private Stage stage(Focus focus) {
        asked = asked.filter(request -> askedAt.equals(Optional.of(place(focus))));
        return new Stage(focus, asked);
    }

    private static List<Object> place(Focus focus) {
        return List.of(focus.root(), focus.cursor(), focus.fork());
    }

    private void button(Composite row, String text, String tip, Runnable pressed) {
        buttons.add(Widgets.button(row, SWT.PUSH, text, tip, pressed));
    }

    private void narrate() {
        if (saveEditors()) {
            start("Narrating", Stage::narrate, narration -> {
                narrated(narration);
                if (narration.beatSheet() != null) {
                    tell("This is a beat sheet, and not prose. " + NO_MODEL);
                }
            });
        }
    }

    private void narrated(Narration narration) {
        String text = narration.beatSheet() == null ? narration.prose() : narration.beatSheet();
        if (text != null) {
            replace(text);
        }
        tell(narration.beatSheet() != null ? "This is a beat sheet, and not prose." : Outcomes.of(narration));
        if (!narration.rounds().isEmpty()) {
            AuditView.show(narration.rounds(), narration.audit());
        }
    }

    private void audit() {
        String prose = page.getDocument().get();
        start("Auditing", (stage, models) -> stage.audit(prose, models), audit -> {
            tell(audit.auditSummary() + (audit.whole() || audit.judgeError() != null ? "" : " " + NO_MODEL));
            AuditView.show(List.of(new Round(1, prose, audit)), audit);
        });
    }

    private void merge() {
        String prose = page.getDocument().get();
        Optional<Path> root = SharedFocus.get().map(Focus::root);
        if (saveEditors()) {
            start("Merging", (stage, models) -> stage.merge(prose, models), written -> {
                WorldEditors.refresh(root.stream().toList());
                tell(Outcomes.of(written));
            });
        }
    }

    private void soFar(String prose) {
        if (!prose.isEmpty()) {
            replace(prose);
        }
        tell(prose.isEmpty() ? "No version on the way to this one has prose." : "The prose of the versions so far.");
    }

    /** A version is made of the files on disk. */
    private static boolean saveEditors() {
        return CurrentWorld.get().map(WorldEditors::save).orElse(false);
    }

    /** As one step of its own, so that Undo gives back what the author had written. */
    private void replace(String text) {
        page.getUndoManager().beginCompoundChange();
        page.getTextWidget().replaceTextRange(0, page.getTextWidget().getCharCount(), text);
        page.getUndoManager().endCompoundChange();
        page.setSelectedRange(0, 0);
        page.getTextWidget().setTopPixel(0);
    }

    private <T> void start(String title, BiFunction<Stage, Models, T> work, Consumer<T> then) {
        SharedFocus.get().filter(focus -> !stop.isEnabled()).map(this::stage).ifPresent(stage -> {
            running = new ModelJob<>(title, status, monitor -> work.apply(stage, Models.open(monitor)), then,
                    this::tell, this::tell);
            running.addJobChangeListener(IJobChangeListener.onDone(event -> LoomUi.later(this::ended)));
            busy(true);
            tell(title + "…");
            running.schedule();
        });
    }

    private void ended() {
        if (!status.isDisposed()) {
            busy(false);
        }
    }

    private void busy(boolean working) {
        buttons.forEach(button -> button.setEnabled(!working));
        stop.setEnabled(working);
    }

    private void tell(String words) {
        set(status, words);
    }

    private static void set(Label label, String words) {
        if (!label.isDisposed()) {
            label.setText(Widgets.literal(words));
            label.getParent().getParent().layout(true, true);
        }
    }
}
