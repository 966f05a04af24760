package org.loom.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.loom.facts.io.TextFiles;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.build.ProblemMarkers;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.internal.workspace.WorldsProject;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;

/**
 * The base of tests that run in the workbench, on its UI thread. Each has a folder of its own outside the workspace,
 * and fails if it leaves anything in the error log.
 */
public abstract class WorkbenchCase {
    /** Only bounds the wait of a test that is going to fail. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    protected Path folder;
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };

    @BeforeEach
    void begin(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        Platform.addLogListener(log);
    }

    @AfterEach
    void end() throws CoreException {
        LoomUi.page().closeAllEditors(false);
        settle();
        for (IResource member : WorldsProject.get().members()) {
            if (member.isLinked()) {
                member.delete(true, null);
            }
        }
        settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged, "The error log");
    }

    protected Path write(String name, String text) {
        Path file = folder.resolve(name);
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Opens a copy of one of the example worlds. */
    protected ITextEditor openExample(String name) {
        return open(write(name, TextFiles.read(Path.of(System.getProperty("loom.root"), "example-worlds", name))
                .text()));
    }

    /** Opens a file and waits until its world is the current one. */
    protected static ITextEditor open(Path file) {
        ITextEditor editor = WorldEditors.open(file).orElseThrow();
        await("the world of " + file, () -> CurrentWorld.get().filter(state -> state.contains(file)).isPresent());
        settle();
        return editor;
    }

    protected static String text(ITextEditor editor) {
        return LoomUi.document(editor).get();
    }

    /** The offset of some words that must be in the editor. */
    protected static int offset(ITextEditor editor, String words) {
        int offset = text(editor).indexOf(words);
        assertTrue(offset >= 0, () -> "The text has no " + words);
        return offset;
    }

    /** Types over the first place where some words stand, and waits for the check. */
    protected static void replace(ITextEditor editor, String words, String with) {
        try {
            LoomUi.document(editor).replace(offset(editor, words), words.length(), with);
        } catch (BadLocationException e) {
            throw new AssertionError(e);
        }
        settle();
    }

    protected static void save(ITextEditor editor) {
        editor.doSave(new NullProgressMonitor());
        settle();
    }

    /** The markers of a file that have a code. */
    protected static List<IMarker> markers(Path file, String code) {
        return markers(file).stream().filter(marker -> code.equals(marker.getAttribute(ProblemMarkers.CODE, "")))
                .toList();
    }

    protected static List<IMarker> markers(Path file) {
        try {
            return List.of(Locations.handles(file).get(0).findMarkers(ProblemMarkers.TYPE, false, 0));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    /** Runs the event loop until the builder, and every job of the family {@code "org.loom.ui"}, has ended. */
    protected static void settle() {
        await("the background work", () -> {
            // A build would wait up to a second for further changes.
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            return Stream.of(LoomUi.ID, ResourcesPlugin.FAMILY_AUTO_BUILD)
                    .allMatch(family -> Job.getJobManager().find(family).length == 0)
                    && !Display.getCurrent().readAndDispatch();
        });
    }

    /** Runs the event loop until a condition holds. */
    protected static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertTrue(Instant.now().isBefore(end), () -> "Waited in vain for " + what);
            if (!display.readAndDispatch()) {
                display.timerExec(20, display::wake);
                display.sleep();
            }
        }
    }
}
