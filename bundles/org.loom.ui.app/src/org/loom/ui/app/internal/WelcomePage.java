package org.loom.ui.app.internal;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.loom.ui.internal.LoomUi;

/** Offers the examples, a new world, or a world that exists. */
public final class WelcomePage extends EditorPart {
    private Button first;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        Composite page = new Composite(parent, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(page);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(18, 14).applyTo(page);
        ResourceManager resources = JFaceResources.managerFor(page);

        WidgetFactory.label(SWT.NONE).layoutData(GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).create())
                .image(resources.create(
                        ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/loom64.svg").orElseThrow()))
                .create(page);
        Composite heading = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(heading);
        WidgetFactory.label(SWT.NONE).text("Loom Workbench")
                .font(resources.create(JFaceResources.getHeaderFontDescriptor().setHeight(22))).create(heading);
        WidgetFactory.label(SWT.NONE).text("Write a story's world, find its holes, and ask what if.").create(heading);

        first = offer(page, "Open the &examples", "Start with Macbeth. Its comments teach the language.",
                "org.loom.ui.app.examples");
        offer(page, "Begin a &new world\u2026", "A small story for you to write over.", "org.loom.ui.newWorld");
        offer(page, "&Open a world\u2026", "A .loom file, or a world_state.json.", "org.loom.ui.openWorld");
    }

    private Button offer(Composite page, String label, String detail, String command) {
        Button button = WidgetFactory.button(SWT.PUSH).text(label).layoutData(GridDataFactory.fillDefaults().create())
                .onSelect(event -> run(command)).create(page);
        WidgetFactory.label(SWT.NONE).text(detail).create(page);
        return button;
    }

    private void run(String id) {
        IWorkbenchPage page = getSite().getPage();
        try {
            getSite().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            ILog.get().error("The command " + id + " failed.", e);
        }
        if (page.getActiveEditor() != this) {
            LoomUi.later(() -> page.closeEditor(this, false));
        }
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // The page cannot be saved.
    }
}
