package org.loom.ui.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.junit.jupiter.api.Test;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.build.OutputFiles;
import org.loom.ui.internal.workspace.WorldsProject;
import org.loom.ui.tests.WorkbenchCase;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;

class BuilderTest extends WorkbenchCase {
    private static final String CAST = """
            location Hall
            entity Oda "Oda, toll clerk" { at Hall }
            """;

    private Path output(String world, String name) {
        return WorldsProject.handle().getLocation().toPath().resolve(OutputFiles.FOLDER)
                .resolve(folder.getFileName()).resolve(world).resolve(name);
    }

    @Test
    void aBrokenReferenceIsMarkedAsItIsTypedAndUnmarkedWhenMended() {
        Path file = write("toll.loom", CAST + "choice Signs { by Oda }\n");
        ITextEditor editor = open(file);
        assertEquals(List.of(), markers(file, "unknown-reference"));

        replace(editor, "by Oda", "by Odda");
        IMarker marker = markers(file, "unknown-reference").get(0);
        assertTrue(editor.isDirty());
        assertEquals(IMarker.SEVERITY_ERROR, MarkerUtilities.getSeverity(marker));
        assertEquals(3, MarkerUtilities.getLineNumber(marker));
        assertEquals("Odda",
                text(editor).substring(MarkerUtilities.getCharStart(marker), MarkerUtilities.getCharEnd(marker)));

        replace(editor, "Odda", "Oda");
        assertEquals(List.of(), markers(file, "unknown-reference"));
    }

    @Test
    void closingWithoutSavingTakesTheMarkersOfTheUnsavedTextAway() {
        Path file = write("toll.loom", CAST);
        ITextEditor editor = open(file);
        replace(editor, "at Hall", "at Nowhere");
        assertEquals(1, markers(file, "unknown-reference").size());

        LoomUi.page().closeEditor(editor, false);
        settle();
        assertEquals(List.of(), markers(file, "unknown-reference"));
    }

    @Test
    void theDeadDuncanMayNotAct() {
        ITextEditor editor = openExample("macbeth.loom");
        Path file = folder.resolve("macbeth.loom");
        assertEquals(List.of(), markers(file, "dead-actor"));

        LoomUi.document(editor).set(text(editor) + "\nchoice DuncanDances time 99999 { by Duncan }\n");
        save(editor);
        assertEquals(List.of(IMarker.SEVERITY_WARNING),
                markers(file, "dead-actor").stream().map(MarkerUtilities::getSeverity).toList());
    }

    @Test
    void aFailedStoryTestIsAnError() {
        Path file = write("toll.loom", CAST + "choice Signs { by Oda }\nwhatif No { do not Signs  expect Signs }\n");
        open(file);
        assertEquals(List.of(4),
                markers(file, "failed-expectation").stream().map(MarkerUtilities::getLineNumber).toList());
    }

    @Test
    void aChapterChangedOnTheDiskRechecksTheWorldThatIncludesIt() {
        Path cast = write("parts/cast.loom", CAST);
        Path plot = write("parts/plot.loom", "choice Signs { by Oda }\n");
        open(write("toll.loom", "include \"parts/cast.loom\"\ninclude \"parts/plot.loom\"\n"));
        LoomUi.page().closeAllEditors(false);
        settle();
        assertEquals(List.of(), markers(plot, "unknown-reference"));

        write("parts/cast.loom", "location Hall\n");
        cast.toFile().setLastModified(0);
        WorldEditors.refresh(List.of(cast));
        settle();
        assertEquals(1, markers(plot, "unknown-reference").size());
    }

    @Test
    void aChapterThatIsNoLongerIncludedIsCheckedAlone() {
        Path plot = write("plot.loom", "choice Signs { by Oda }\n");
        ITextEditor root = open(write("toll.loom", CAST + "include \"plot.loom\"\n"));
        replace(root, "include \"plot.loom\"", "");
        save(root);
        assertEquals(1, markers(plot, "unknown-reference").size());
    }

    @Test
    void aMissingIncludeIsUnmarkedWhenTheFileAppears() {
        Path root = write("toll.loom", "include \"cast.loom\"\n");
        open(root);
        assertEquals(1, markers(root, "missing-include").size());

        WorldEditors.refresh(List.of(write("cast.loom", CAST)));
        settle();
        assertEquals(List.of(), markers(root, "missing-include"));
    }

    @Test
    void filesThatIncludeEachOtherAreStillChecked() {
        Path second = write("b.loom", "include \"a.loom\"\n");
        open(write("a.loom", "include \"b.loom\"\n"));
        assertEquals(1, markers(second, "include-cycle").size());
    }

    @Test
    void aBundleAddsARule() {
        Path file = write("toll.loom", CAST + "object ChekhovsGun \"the rifle\" { at Hall }\n");
        open(file);
        assertEquals(List.of("No event needs the rifle."),
                markers(file, "unfired-gun").stream().map(MarkerUtilities::getMessage).toList());
    }

    @Test
    void aBundleAddsAnOutputThatFollowsTheSavedText() throws IOException {
        ITextEditor editor = open(write("toll.loom", CAST));
        assertEquals("Oda, toll clerk\n", Files.readString(output("toll", "cast.txt")));

        replace(editor, "toll clerk", "smuggler");
        assertEquals("Oda, toll clerk\n", Files.readString(output("toll", "cast.txt")));
        save(editor);
        assertEquals("Oda, smuggler\n", Files.readString(output("toll", "cast.txt")));
    }

    @Test
    void theOutputsOfADeletedWorldAreDeleted() throws CoreException {
        Path file = write("toll.loom", CAST);
        LoomUi.page().closeEditor(open(file), false);
        assertTrue(Files.exists(output("toll", "cast.txt")));

        WorldsProject.file(file).delete(true, null);
        settle();
        assertFalse(Files.exists(output("toll", "cast.txt")));
        assertEquals(Optional.empty(), CurrentWorld.get());
    }

    @Test
    void aCancelledBuildIsFinishedByTheNext() throws CoreException {
        Path file = write("toll.loom", CAST + "choice Signs { by Odda }\n");
        IProject project = WorldsProject.file(file).getProject();
        settle();
        IProgressMonitor cancelledAtTheWorld = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                setCanceled(isCanceled() || name.equals("toll.loom"));
            }
        };
        project.getWorkspace().run(monitor -> {
            project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
            assertThrows(OperationCanceledException.class,
                    () -> project.build(IncrementalProjectBuilder.FULL_BUILD, cancelledAtTheWorld));
            assertEquals(List.of(), markers(file));
            project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
            assertEquals(1, markers(file, "unknown-reference").size());
        }, null);
    }
}
