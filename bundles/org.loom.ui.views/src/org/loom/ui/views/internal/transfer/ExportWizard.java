package org.loom.ui.views.internal.transfer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.loom.api.views.Export;
import org.loom.ui.views.internal.Widgets;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;
import org.loom.ui.world.WorldState;

/** Exports the current world. Its argument in plugin.xml names the {@link Export}. */
public final class ExportWizard extends TransferWizard implements IExportWizard {
    private final Optional<WorldState> world = CurrentWorld.get();
    private FileField file;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export");
    }

    @Override
    protected void create(Composite parent) {
        Export export = Export.valueOf(argument());
        file = new FileField(parent, "To the file", export.extension(), true, this::validate);
        world.ifPresent(state -> file.set(export.beside(state.root())));
    }

    @Override
    protected Optional<String> fault() {
        return world.isEmpty() ? Optional.of("Open a world first.") : file.fault();
    }

    @Override
    public boolean performFinish() {
        Path target = file.path().orElseThrow();
        WorldState state = world.orElseThrow();
        if (Files.exists(target) && !MessageDialog.openConfirm(getShell(), "Export",
                Widgets.literal(target + " exists. Replace it?"))) {
            return false;
        }
        return WorldEditors.save(state) && perform(() -> Export.valueOf(argument()).write(state.root(), target));
    }
}
