package org.loom.ui.diagram.internal.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.loom.edit.Edit;
import org.loom.edit.Palette;
import org.loom.facts.NodeFact;
import org.loom.facts.NodeKind;
import org.loom.story.Story;
import org.loom.ui.diagram.internal.session.Author;
import org.loom.ui.diagram.internal.session.Session;

/** Asks for the ends of a connection and the rest of its clause. It stays open until the world accepts them. */
final class ConnectDialog extends Dialog {
    private static final int WIDTH = 340;

    private final Session session;
    private final Story story;
    private final Edit.Connect begun;
    private Combo source;
    private Combo target;
    private Combo words;
    private Label refusal;

    ConnectDialog(Shell parent, Session session, Edit.Connect begun) {
        super(parent);
        this.session = session;
        this.begun = begun;
        story = session.story().orElseThrow();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("New " + begun.kind().noun());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(10, 8).applyTo(area);
        List<String> labels = switch (begun.kind()) {
            case NEED -> List.of("What is needed:", "By the event:", "Options:");
            case CONSEQUENCE -> List.of("Event:", "Changes:", "How:");
            case SHIFT -> List.of("Event:", "Character:", "How:");
            case RELATIONSHIP -> List.of("Character:", "Toward:", "Axes:");
            default -> List.of("From:", "To:", "Options:");
        };
        source = ends(area, labels.get(0), Palette.sources(begun.kind()), begun.source());
        target = ends(area, labels.get(1), Palette.targets(begun.kind()), begun.target());
        words = row(area, labels.get(2), SWT.DROP_DOWN);
        refusal = new Label(area, SWT.WRAP);
        refusal.setForeground(JFaceColors.getErrorText(area.getDisplay()));
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, convertHeightInCharsToPixels(3)).applyTo(refusal);
        target.addListener(SWT.Selection, event -> suggest());
        suggest();
        (begun.source().isEmpty() ? source : begun.target().isEmpty() ? target : words).setFocus();
        return area;
    }

    private static Combo row(Composite area, String label, int style) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, style);
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private Combo ends(Composite area, String label, Set<NodeKind> families, String chosen) {
        Combo combo = row(area, label, SWT.READ_ONLY);
        List<String> names = story.facts().nodes().stream().filter(node -> families.contains(node.family()))
                .sorted(Comparator.comparing(node -> node.family() != NodeKind.ENTITY)).map(NodeFact::id).toList();
        combo.setItems(names.toArray(String[]::new));
        combo.select(Math.max(0, names.indexOf(chosen)));
        return combo;
    }

    private void suggest() {
        words.setItems(story.find(target.getText()).map(node -> Palette.words(begun.kind(), node, story.facts()))
                .orElse(List.of()).toArray(String[]::new));
        words.select(0);
    }

    @Override
    protected void okPressed() {
        if (source.getSelectionIndex() < 0 || target.getSelectionIndex() < 0) {
            refusal.setText("The world has nothing yet that this could join. Create it first, in the social or the "
                    + "spatial diagram.");
        } else if (new Author(session).perform(
                new Edit.Connect(begun.kind(), source.getText(), target.getText(), words.getText())).isPresent()) {
            super.okPressed();
        } else {
            refusal.setText(LegacyActionTools.escapeMnemonics(session.message().text()));
        }
    }
}
