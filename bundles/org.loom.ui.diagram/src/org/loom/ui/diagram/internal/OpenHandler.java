package org.loom.ui.diagram.internal;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.WorldsProject;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;
import org.loom.ui.world.WorldState;

/** Opens the diagram of the current world, and the Properties view with it. */
public final class OpenHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        WorldEditors.fileOf(LoomUi.page().getActiveEditor()).map(file -> LoomFiles.rootOf(file, Buffers.now()))
                .or(() -> CurrentWorld.get().map(WorldState::root)).ifPresentOrElse(OpenHandler::open,
                        () -> LoomUi.refuse("Open Diagram", new BadInputException("First open a world.")));
        return null;
    }

    public static Optional<DiagramEditor> open(Path root) {
        try {
            IWorkbenchPage page = LoomUi.page();
            IEditorPart editor = page.openEditor(new FileEditorInput(WorldsProject.file(root)), DiagramEditor.ID, true,
                    IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
            showProperties(page, IWorkbenchPage.VIEW_VISIBLE);
            return Optional.ofNullable(editor instanceof DiagramEditor diagram ? diagram : null);
        } catch (CoreException | BadInputException e) {
            LoomUi.refuse("Open Diagram", e);
            return Optional.empty();
        }
    }

    static void showProperties(IWorkbenchPage page, int mode) {
        try {
            page.showView(IPageLayout.ID_PROP_SHEET, null, mode);
        } catch (PartInitException e) {
            LoomUi.refuse("Properties", e);
        }
    }
}
