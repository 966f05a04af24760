package org.loom.ui.world;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.facts.BadInputException;
import org.loom.facts.Origin;
import org.loom.ui.internal.Drift;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.internal.workspace.WorldsProject;

/** Opens the text of worlds. Call it on the UI thread; it shows the author what goes wrong. */
public final class WorldEditors {
    private static final String EDITOR = "org.loom.ui.editor";

    private WorldEditors() {
    }

    /** Opens a file, first adding its folder to the workspace if it lies outside. */
    public static Optional<ITextEditor> open(Path file) {
        try {
            IEditorPart editor = IDE.openEditor(LoomUi.page(), WorldsProject.file(file), EDITOR);
            return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
        } catch (CoreException | BadInputException e) {
            LoomUi.refuse("Open", e);
            return Optional.empty();
        }
    }

    /** Selects the text that states a fact. Does nothing for a fact that comes from no file. */
    public static void reveal(Origin origin) {
        if (!origin.file().isEmpty()) {
            open(Locations.of(origin.source())).ifPresent(editor -> {
                IRegion now = Drift.locate(origin, LoomUi.document(editor).get());
                editor.selectAndReveal(now.getOffset(), now.getLength());
            });
        }
    }

    /** The absolute path of the {@code .loom} file that a part edits, if it edits one. */
    public static Optional<Path> fileOf(IWorkbenchPart part) {
        if (part instanceof ITextEditor editor && editor.getEditorInput() instanceof IURIEditorInput input) {
            return Locations.of(input.getURI()).filter(Locations::isLoom);
        }
        return Optional.empty();
    }

    /** Saves the editors that hold files of a world. False if one of them could not be saved. */
    public static boolean save(WorldState state) {
        return Stream.of(LoomUi.page().getDirtyEditors())
                .filter(editor -> editor.getEditorInput() instanceof IURIEditorInput input
                        && Locations.of(input.getURI()).filter(state::contains).isPresent())
                .allMatch(editor -> LoomUi.page().saveEditor(editor, false) && !editor.isDirty());
    }

    /** Takes in files that were written behind the workbench's back, so that editors and markers follow. */
    public static void refresh(Collection<Path> files) {
        try {
            for (Path file : files) {
                for (IFile handle : Locations.handles(file)) {
                    handle.refreshLocal(IResource.DEPTH_ZERO, null);
                }
            }
        } catch (CoreException e) {
            LoomUi.refuse("Refresh", e);
        }
    }
}
