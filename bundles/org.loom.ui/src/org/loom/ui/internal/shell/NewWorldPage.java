package org.loom.ui.internal.shell;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;

/** Asks for a new world's name and folder. */
final class NewWorldPage extends WizardPage {
    private final Path suggestedFolder;
    private Text name;
    private Text folder;

    NewWorldPage(Path suggestedFolder) {
        super("world");
        this.suggestedFolder = suggestedFolder;
        setTitle("Begin a new world");
        setDescription("It starts as a small story that you write over.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
        name = field(form, "&Name:", "", 2);
        folder = field(form, "F&older:", suggestedFolder.toString(), 1);
        WidgetFactory.button(SWT.PUSH).text("B&rowse\u2026").onSelect(event -> browse()).create(form);
        Dialog.applyDialogFont(form);
        setControl(form);
    }

    /** The name in lower case, with hyphens between its words. */
    Path file() {
        String stem = name.getText().toLowerCase(Locale.ROOT).replaceAll("['\u2019]", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ").strip().replace(' ', '-');
        return Path.of(folder.getText().strip(), stem + ".loom");
    }

    private Text field(Composite form, String label, String text, int columns) {
        WidgetFactory.label(SWT.NONE).text(label).create(form);
        return WidgetFactory.text(SWT.BORDER).text(text).onModify(event -> validate())
                .layoutData(GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false)
                        .span(columns, 1).hint(300, SWT.DEFAULT).create())
                .create(form);
    }

    private void browse() {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setFilterPath(folder.getText());
        Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
    }

    private void validate() {
        Optional<String> problem = problem();
        setErrorMessage(problem.orElse(null));
        setMessage(problem.isEmpty() ? "It will be saved as " + file() : null);
        setPageComplete(problem.isEmpty());
    }

    private Optional<String> problem() {
        try {
            if (file().endsWith(".loom")) {
                return Optional.of("Give the world a name with a letter or a digit in it.");
            }
            if (!file().isAbsolute()) {
                return Optional.of("Give the folder's full path.");
            }
            return Files.exists(file()) ? Optional.of(file() + " exists already.") : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("That is no folder's name: " + e.getReason());
        }
    }
}
