package org.loom.ui.views.internal.transfer;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.loom.api.FaultyWorldException;
import org.loom.facts.BadInputException;
import org.loom.ui.views.internal.Widgets;

/** A wizard of one page that reads or writes files. If that fails, it stays open and says why. */
abstract class TransferWizard extends Wizard implements IExecutableExtension {
    private WizardPage page;
    private String title;
    private String description;
    private String argument;

    /** Adds fields, three columns to a row. */
    protected abstract void create(Composite parent);

    /** What keeps the wizard from finishing. */
    protected abstract Optional<String> fault();

    /** The title and the description are those in plugin.xml. */
    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        title = element.getAttribute("name");
        description = element.getChildren("description")[0].getValue();
        argument = String.valueOf(data);
    }

    protected final String argument() {
        return argument;
    }

    @Override
    public void addPages() {
        setNeedsProgressMonitor(true);
        page = new WizardPage(title, title, null) {
            @Override
            public void createControl(Composite parent) {
                Composite fields = Widgets.row(parent, 3);
                setControl(fields);
                create(fields);
                validate();
            }

            @Override
            public void setVisible(boolean visible) {
                super.setVisible(visible);
                if (visible) {
                    getControl().setFocus();
                }
            }
        };
        page.setDescription(description);
        addPage(page);
    }

    protected final void validate() {
        Optional<String> fault = fault();
        page.setErrorMessage(null);
        page.setMessage(fault.map(Widgets::literal).orElse(null), WizardPage.INFORMATION);
        page.setPageComplete(fault.isEmpty());
    }

    /** Does the work off the UI thread, and tells whether it was done. */
    protected final boolean perform(Runnable work) {
        return perform(false, monitor -> work.run());
    }

    /** @param stoppable whether the work ends with a {@link CancellationException} once its monitor says so */
    protected final boolean perform(boolean stoppable, Consumer<IProgressMonitor> work) {
        page.setErrorMessage(null);
        try {
            getContainer().run(true, stoppable, monitor -> {
                try {
                    work.accept(monitor);
                } catch (BadInputException | FaultyWorldException | CancellationException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return true;
        } catch (InvocationTargetException e) {
            page.setErrorMessage(Widgets.literal(String.valueOf(e.getCause().getMessage())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
