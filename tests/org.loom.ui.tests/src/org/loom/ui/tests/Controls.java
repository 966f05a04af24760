package org.loom.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.loom.ui.internal.LoomUi;

/** Finds and works widgets as a user would. */
public final class Controls {
    private Controls() {
    }

    /** Those of a type, among a control and all that it holds. */
    public static <C> Stream<C> all(Control control, Class<C> type) {
        return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast),
                control instanceof Composite parent ? Stream.of(parent.getChildren()).flatMap(each -> all(each, type))
                        : Stream.empty());
    }

    /** The same, in an open view. */
    public static <C> List<C> inView(String view, Class<C> type) {
        return all(LoomUi.page().findView(view).getAdapter(Composite.class), type).toList();
    }

    public static void click(Control within, String text) {
        all(within, Button.class).filter(button -> text.equals(button.getText())).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, null);
    }

    /** Fills the fields of one of Loom's wizards with these paths, and finishes it. */
    public static void finish(IWizardRegistry registry, String name, Path... files) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard("org.loom.ui.views." + name).createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(null, wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        List<Text> fields = all(wizard.getStartingPage().getControl(), Text.class).toList();
        for (int i = 0; i < files.length; i++) {
            fields.get(i).setText(files[i].toString());
        }
        boolean done = wizard.canFinish() && wizard.performFinish();
        String refusal = wizard.getStartingPage().getErrorMessage();
        dialog.close();
        assertTrue(done, name + ": " + refusal);
    }
}
