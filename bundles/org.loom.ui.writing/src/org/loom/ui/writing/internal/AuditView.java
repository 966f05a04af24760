package org.loom.ui.writing.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.loom.facts.Numbers;
import org.loom.narrative.ScoreWords;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.views.internal.LoomView;
import org.loom.ui.views.internal.Palette;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.world.CurrentWorld;
import org.loom.writing.Audit;
import org.loom.writing.Round;
import org.loom.writing.Span;
import org.loom.writing.Violation;

/** The latest audit: a badge for each pass, the prose with its faults marked, and what is wrong with each. */
public final class AuditView extends LoomView {
    public static final String ID = "org.loom.ui.writing.audit";

    private List<Round> rounds = List.of();
    private Optional<Path> root = Optional.empty();
    private Combo drafts;
    private Lights lights;
    private Label summary;
    private StyledText prose;
    private StyledText faults;
    /** Where the entry of each violation begins. */
    private final NavigableMap<Integer, Violation> entries = new TreeMap<>();

    public AuditView() {
        super("Green: the pass found nothing. Amber: the prose drifts, and is acceptable. Red: it fails. Grey: no "
                + "model read it. Click a violation to find its words.");
    }

    /** Brings the view to the front, at the draft that has this audit. */
    public static void show(List<Round> rounds, Audit chosen) {
        AuditView view = open(ID, AuditView.class);
        view.rounds = rounds;
        view.root = CurrentWorld.get().map(state -> state.root());
        view.drafts.setItems(rounds.stream().map(round -> "Draft " + round.iteration() + ": "
                + round.audit().verdict().name().toLowerCase(Locale.ROOT)).toArray(String[]::new));
        view.drafts.select(Math.max(0, rounds.stream().map(Round::audit).toList().indexOf(chosen)));
        Widgets.reveal(view.drafts, rounds.size() > 1);
        view.update();
    }

    @Override
    protected void create(Composite parent) {
        Composite top = Widgets.row(parent, 2);
        drafts = new Combo(top, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().applyTo(drafts);
        drafts.addListener(SWT.Selection, event -> update());
        summary = Widgets.wide(new Label(top, SWT.WRAP));
        lights = new Lights(Widgets.row(parent, 1));
        SashForm halves = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        prose = Pages.dress(new StyledText(halves, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        faults = Pages.dress(new StyledText(halves, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        faults.addCaretListener(event -> Optional.ofNullable(entries.floorEntry(event.caretOffset))
                .ifPresent(entry -> reveal(entry.getValue())));
    }

    @Override
    protected boolean follows(SharedFocus.Aspect aspect) {
        return aspect == SharedFocus.Aspect.WORLD && !root.equals(CurrentWorld.get().map(state -> state.root()));
    }

    @Override
    protected boolean showsStory() {
        return false;
    }

    @Override
    protected void update() {
        if (rounds.isEmpty() || !root.equals(CurrentWorld.get().map(state -> state.root()))) {
            rounds = List.of();
            say("Nothing has been audited yet. In the Story view, press Narrate or Audit.");
            return;
        }
        Round round = rounds.get(drafts.getSelectionIndex());
        Audit audit = round.audit();
        Palette palette = Palette.of(prose);
        showBody();
        summary.setText(Widgets.literal(audit.auditSummary()
                + (audit.judgeError() == null ? "" : " " + audit.judgeError())));
        lights.show(audit, palette);
        entries.clear();
        prose.setText(round.prose());
        Pages.highlight(prose, audit.violations(), palette);
        list(audit, palette);
        summary.getParent().getParent().layout(true, true);
    }

    private void list(Audit audit, Palette palette) {
        faults.setText(audit.violations().isEmpty() && audit.whole() ? "The world bears out all that it claims.\n"
                : "");
        for (Violation violation : audit.violations()) {
            int start = faults.getCharCount();
            String head = " " + violation.severity().name().toLowerCase(Locale.ROOT) + ": "
                    + violation.violationType().words() + " ";
            faults.append(head + "  " + violation.description() + "\n");
            faults.setStyleRange(new StyleRange(start, head.length(), Palette.swt(palette.ink()),
                    Pages.ground(Pages.light(violation), palette)));
            entries.put(start, violation);
        }
        audit.scores().stream().filter(score -> score.target() != null || score.realised() != score.planned())
                .forEach(score -> {
                    String line = ScoreWords.title(score.effect()) + ": " + Numbers.text(score.realised(), 2)
                            + " as written, " + Numbers.text(score.planned(), 2) + " as briefed\n";
                    faults.append(line);
                    faults.setStyleRange(new StyleRange(faults.getCharCount() - line.length(), line.length(),
                            Palette.swt(palette.quiet()), null));
                });
    }

    private void reveal(Violation violation) {
        Span span = violation.span();
        prose.setSelection(span.start(), violation.evidenceQuote().isEmpty() ? span.start() : span.end());
    }
}
