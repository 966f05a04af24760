package org.loom.ui.views.internal.transfer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.loom.facts.Names;
import org.loom.ui.views.internal.Widgets;

/** A path to type or to browse for. */
final class FileField {
    private final Text text;
    private final List<String> extensions;
    private final boolean saves;

    /**
     * Takes three columns.
     *
     * @param extension such as ".json", or several with spaces between
     */
    FileField(Composite parent, String label, String extension, boolean saves, Runnable changed) {
        this.extensions = List.of(extension.split(" "));
        this.saves = saves;
        Widgets.label(parent, label);
        text = Widgets.wide(new Text(parent, SWT.BORDER));
        text.addListener(SWT.Modify, event -> changed.run());
        Widgets.button(parent, SWT.PUSH, "Browse…", null, this::browse);
    }

    void set(Path file) {
        text.setText(file.toString());
    }

    Optional<Path> path() {
        try {
            return Optional.of(Path.of(text.getText().strip())).filter(Path::isAbsolute).map(Path::normalize);
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    /** What keeps the file from being read, or written. */
    Optional<String> fault() {
        Path file = path().orElse(null);
        if (file == null) {
            return Optional.of("Choose a " + Names.list(extensions, "or") + " file, or type its whole path.");
        } else if (extensions.stream().noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            return Optional.of("The file's name must end in " + Names.list(extensions, "or") + ".");
        } else if (saves) {
            return Files.isDirectory(file.getParent()) ? Optional.empty()
                    : Optional.of("There is no folder " + file.getParent() + ".");
        }
        return Files.isRegularFile(file) ? Optional.empty() : Optional.of("There is no file " + file + ".");
    }

    private void browse() {
        FileDialog dialog = new FileDialog(text.getShell(), saves ? SWT.SAVE : SWT.OPEN);
        dialog.setFilterExtensions(new String[] { "*" + String.join(";*", extensions) });
        path().filter(file -> file.getParent() != null).ifPresent(file -> {
            dialog.setFilterPath(file.getParent().toString());
            dialog.setFileName(file.getFileName().toString());
        });
        Optional.ofNullable(dialog.open()).ifPresent(text::setText);
    }
}
