package org.loom.ui.internal.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.loom.api.operations.WorldFiles;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.workspace.Locations;

/** Begins a world from the same starter text as {@code loom new}. */
public final class NewWorldWizard extends Wizard implements INewWizard {
    public static final String ID = "org.loom.ui.newWorld";

    private NewWorldPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New World");
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        Optional<Path> folder = Optional.ofNullable(selected instanceof IFile ? selected.getParent() : selected)
                .filter(each -> !each.isDerived(IResource.CHECK_ANCESTORS)).flatMap(Locations::of);
        page = new NewWorldPage(folder.orElse(Path.of(System.getProperty("user.home"), "Loom")));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path file = page.file();
        try {
            Files.createDirectories(file.getParent());
            WorldFiles.create(file);
        } catch (IOException e) {
            page.setErrorMessage("The folder " + file.getParent() + " cannot be made.");
            return false;
        } catch (BadInputException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
        Opener.open(file);
        return true;
    }
}
