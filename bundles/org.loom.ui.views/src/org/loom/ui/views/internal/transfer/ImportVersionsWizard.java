package org.loom.ui.views.internal.transfer;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.loom.api.operations.Versions;
import org.loom.api.views.Export;
import org.loom.ui.views.internal.versions.VersionsView;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldState;

/** Fills the current world's empty version tree from an export. */
public final class ImportVersionsWizard extends TransferWizard implements IImportWizard {
    private final Optional<WorldState> world = CurrentWorld.get();
    private FileField from;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import");
    }

    @Override
    protected void create(Composite parent) {
        from = new FileField(parent, "From the file", Export.VERSIONS.extension(), false, this::validate);
    }

    @Override
    protected Optional<String> fault() {
        return world.isEmpty() ? Optional.of("Open a world first.") : from.fault();
    }

    @Override
    public boolean performFinish() {
        Path source = from.path().orElseThrow();
        Versions versions = Versions.of(world.orElseThrow().root());
        boolean done = perform(() -> versions.importFrom(source));
        if (done) {
            VersionsView.open().select(1);
        }
        return done;
    }
}
