package org.loom.ui.views.internal.transfer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.loom.ui.world.WorldEditors;

/** Makes a new {@code .loom} file from a file of another kind, which stays as it is, and opens it. */
abstract class NewWorldImport extends TransferWizard implements IImportWizard {
    private final String extensions;
    private FileField from;
    private FileField to;

    /** @param extensions of the files that it reads, with spaces between */
    NewWorldImport(String extensions) {
        this.extensions = extensions;
    }

    /** Writes the world, through {@link #perform}, and tells whether that was done. */
    protected abstract boolean make(Path source, Path target);

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import");
    }

    @Override
    protected void create(Composite parent) {
        from = new FileField(parent, "From the file", extensions, false, this::propose);
        to = new FileField(parent, "To the new world", ".loom", true, this::validate);
    }

    private void propose() {
        if (from.fault().isEmpty()) {
            to.set(Path.of(from.path().orElseThrow().toString().replaceFirst("\\.\\w+$", ".loom")));
        }
        validate();
    }

    @Override
    protected Optional<String> fault() {
        return from.fault().or(to::fault)
                .or(() -> to.path().filter(Files::exists).map(file -> file + " exists. Choose another name."));
    }

    @Override
    public boolean performFinish() {
        Path target = to.path().orElseThrow();
        boolean done = make(from.path().orElseThrow(), target);
        if (done) {
            WorldEditors.open(target);
        }
        return done;
    }
}
