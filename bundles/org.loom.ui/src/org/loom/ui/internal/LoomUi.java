package org.loom.ui.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Small services of the workbench that every part of this bundle needs. */
public final class LoomUi {
    public static final String ID = "org.loom.ui";

    private LoomUi() {
    }

    /** An image of the icons folder, by its name without the extension. The workbench disposes of it. */
    public static Image icon(String name) {
        String key = ID + ".icon." + name;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".svg").orElseThrow());
        }
        return registry.get(key);
    }

    public static IWorkbenchPage page() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0]).getActivePage();
    }

    public static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Runs on the UI thread, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    /** Tells the author why something could not be done. That is no fault of the program, so it is not logged. */
    public static void refuse(String title, Exception cause) {
        MessageDialog.openError(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title,
                cause.getMessage());
    }
}
