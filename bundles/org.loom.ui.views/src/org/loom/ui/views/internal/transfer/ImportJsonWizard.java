package org.loom.ui.views.internal.transfer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.loom.api.World;
import org.loom.api.WorldFiles;
import org.loom.ui.world.WorldEditors;

/** Makes a new {@code .loom} file of a JSON world, and opens it. */
public final class ImportJsonWizard extends TransferWizard implements IImportWizard {
    private FileField from;
    private FileField to;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import");
    }

    @Override
    protected void create(Composite parent) {
        from = new FileField(parent, "From the file", ".json", false, this::propose);
        to = new FileField(parent, "To the new world", ".loom", true, this::validate);
    }

    private void propose() {
        if (from.fault().isEmpty()) {
            to.set(Path.of(from.path().orElseThrow().toString().replaceFirst("(?i)\\.json$", ".loom")));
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
        Path source = from.path().orElseThrow();
        Path target = to.path().orElseThrow();
        boolean done = perform(() -> WorldFiles.convert(World.open(source), target, false));
        if (done) {
            WorldEditors.open(target);
        }
        return done;
    }
}
