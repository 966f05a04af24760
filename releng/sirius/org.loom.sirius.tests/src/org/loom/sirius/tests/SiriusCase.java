package org.loom.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.loom.ui.sirius.internal.Sessions;

/** The base of tests in real Sirius, on the UI thread. Each fails if it leaves anything in the error log. */
abstract class SiriusCase {
    /** Only bounds the wait of a test that is going to fail. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    protected final Answers answers = new Answers();
    protected Session session;
    protected Path file;
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };

    @BeforeEach
    void begin(@TempDir Path folder) throws IOException {
        file = folder.toRealPath().resolve("story.loom");
        Platform.addLogListener(log);
        Display.getCurrent().addFilter(SWT.Show, answers);
    }

    @AfterEach
    void end() throws CoreException {
        close();
        for (IFile linked : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            linked.getParent().delete(true, null);
        }
        settle();
        Display.getCurrent().removeFilter(SWT.Show, answers);
        Platform.removeLogListener(log);
        assertEquals(List.of(), answers.messages(), "Unexpected dialogs");
        assertEquals(List.of(), logged, "The error log");
    }

    static String example(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("loom.root"), "example-worlds", name));
    }

    void open(String text) throws IOException, CoreException {
        Files.writeString(file, text);
        session = (Session) Sessions.open(file);
    }

    void close() {
        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().closeAllEditors(false);
        settle();
        Optional.ofNullable(SessionUIManager.INSTANCE.getUISession(session)).ifPresent(editing -> editing.close());
        session.close(new NullProgressMonitor());
    }

    Drawing show(String kind) {
        DSemanticDiagram diagram = DialectManager.INSTANCE.getAllRepresentations(session).stream()
                .map(DSemanticDiagram.class::cast).filter(one -> kind.equals(one.getDescription().getName()))
                .findFirst().orElseThrow();
        IEditorPart editor = DialectUIManager.INSTANCE.openEditor(session, diagram, new NullProgressMonitor());
        settle();
        return new Drawing(session, diagram, (DiagramEditor) editor, answers);
    }

    /** Saves, and returns the text of the root file. */
    String saved() throws IOException {
        session.save(new NullProgressMonitor());
        settle();
        return Files.readString(file);
    }

    /** Changes the file as a text editor would, and waits until the diagram has taken it in. */
    void retype(String text, BooleanSupplier shown) throws CoreException {
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())[0]
                .setContents(text.getBytes(StandardCharsets.UTF_8), true, false, null);
        await(shown);
        settle();
    }

    static void settle() {
        await(() -> !Display.getCurrent().readAndDispatch() && Stream.of(Job.getJobManager().find(null))
                .allMatch(job -> job.getState() == Job.SLEEPING || !job.getClass().getName().contains("sirius")));
    }

    private static void await(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertTrue(Instant.now().isBefore(end), "Waited in vain");
            if (!display.readAndDispatch()) {
                display.timerExec(20, display::wake);
                display.sleep();
            }
        }
    }
}
