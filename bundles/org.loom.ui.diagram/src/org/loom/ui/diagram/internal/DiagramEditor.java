package org.loom.ui.diagram.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.loom.diagram.internal.layout.Picture;
import org.loom.dsl.LoomFiles;
import org.loom.facts.BadInputException;
import org.loom.facts.check.Finding;
import org.loom.ui.diagram.internal.canvas.DiagramCanvas;
import org.loom.ui.diagram.internal.canvas.LegendStrip;
import org.loom.ui.diagram.internal.canvas.PaletteBar;
import org.loom.ui.diagram.internal.session.Session;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.build.WorldTracker;
import org.loom.ui.internal.workspace.Buffers;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.world.WorldEditors;

/** Draws a world, and edits it through its text. */
public final class DiagramEditor extends EditorPart implements ISaveablesSource {
    public static final String ID = "org.loom.ui.diagram.editor";

    private Session session;
    private BufferWatch watch;
    private Selections selections;
    private List<Saveable> saveables = List.of();
    private DiagramCanvas canvas;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        Path file = (input instanceof IURIEditorInput named ? Locations.of(named.getURI()) : Optional.<Path>empty())
                .filter(Locations::isLoom)
                .orElseThrow(() -> new PartInitException("A diagram needs a .loom file on this machine."));
        try {
            session = new Session(LoomFiles.rootOf(file, Buffers.now()).toAbsolutePath().normalize());
        } catch (BadInputException e) {
            throw new PartInitException(e.getMessage());
        }
        setPartName(session.root().getFileName().toString().replaceFirst("(?i)\\.loom$", " diagram"));
        saveables = List.of(new Unsaved(session, false), new Unsaved(session, true));
        watch = new BufferWatch(session, () -> firePropertyChange(PROP_DIRTY),
                () -> site.getPage().closeEditor(this, false));
        FileBuffers.getTextFileBufferManager().addFileBufferListener(watch);
        selections = new Selections(this, session);
        site.setSelectionProvider(selections);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite all = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(all);
        Objects.requireNonNull(new ViewBar(all, getSite().getPage(), session, () -> canvas.viewport()));
        Composite main = new Composite(all, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(main);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(main);
        Notice fault = new Notice(main);
        fault.control().addListener(SWT.MouseUp,
                event -> session.scene().fault().map(Finding::origin).ifPresent(WorldEditors::reveal));
        canvas = new DiagramCanvas(main, session);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        Objects.requireNonNull(new LegendStrip(main, session));
        Notice status = new Notice(main);
        new PaletteBar(all, session, canvas).control().moveAbove(main);
        Objects.requireNonNull(new Commands(getSite(), session, canvas));
        session.listen(aspect -> {
            String problem = problem();
            fault.show(problem, !problem.isEmpty());
            status.show(status(), session.message().refusal());
            firePropertyChange(PROP_DIRTY);
        });
        status.show(status(), false);
        WorldTracker.INSTANCE.follow(session.root());
    }

    /** Why the picture is not that of the text, or is not where the author put it. Empty if all is well. */
    public String problem() {
        return session.scene().fault().map(fault -> (session.picture().isPresent()
                ? "The text has an error, so this is the last good picture, and it cannot be edited. "
                : "There is nothing to draw until the text is mended. ")
                + (fault.origin().file().isEmpty() ? "" : Path.of(fault.origin().file()).getFileName() + ", line "
                        + fault.origin().line() + ": ") + fault.message()).orElse(session.placings().damage());
    }

    private String status() {
        return !session.message().text().isEmpty() ? session.message().text() : session.picture()
                .map(Picture::diagram).map(diagram -> diagram.nodes().isEmpty()
                        ? "Nothing is here yet. Choose a tool on the left, and click."
                        : diagram.subtitle() + (diagram.kind().showsEvents() || !session.isBranched() ? ""
                                : ". This is canon, and not the branch."))
                .orElse(session.scene().fault().isPresent() ? "" : "Drawing\u2026");
    }

    public Session session() {
        return session;
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
        WorldTracker.INSTANCE.follow(session.root());
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class && selections != null ? type.cast(selections.newPage())
                : super.getAdapter(type);
    }

    @Override
    public Saveable[] getSaveables() {
        return saveables.toArray(Saveable[]::new);
    }

    @Override
    public Saveable[] getActiveSaveables() {
        return getSaveables();
    }

    @Override
    public boolean isDirty() {
        return saveables.stream().anyMatch(Saveable::isDirty);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        try {
            for (Saveable saveable : saveables) {
                saveable.doSave(monitor);
            }
        } catch (CoreException e) {
            monitor.setCanceled(true);
            LoomUi.refuse("Save", e);
        }
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("A world is saved under another name from its text.");
    }

    @Override
    public void dispose() {
        if (session != null) {
            FileBuffers.getTextFileBufferManager().removeFileBufferListener(watch);
            session.close();
            IWorkbenchPage page = getSite().getPage();
            LoomUi.later(() -> DrawingPerspective.leaveIfUnused(page));
        }
        super.dispose();
    }
}
