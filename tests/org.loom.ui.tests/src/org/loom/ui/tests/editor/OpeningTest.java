package org.loom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loom.api.World;
import org.loom.api.operations.Format;
import org.loom.api.operations.WorldFiles;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.internal.shell.LoomPerspective;
import org.loom.ui.internal.shell.NewWorldWizard;
import org.loom.ui.internal.shell.Opener;
import org.loom.ui.internal.workspace.Locations;
import org.loom.ui.internal.workspace.WorldsProject;
import org.loom.ui.tests.app.OtherPerspective;
import org.loom.ui.world.CurrentWorld;
import org.loom.ui.world.WorldEditors;

class OpeningTest extends EditorCase {

    private List<String> filesInFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void theWindowIsLoomsOwn() {
        Shell window = LoomUi.page().getWorkbenchWindow().getShell();
        assertEquals("Loom Workbench", window.getText());
        assertEquals(LoomPerspective.ID, LoomUi.page().getPerspective().getId());
        assertEquals(List.of("File", "Edit", "Navigate", "Story", "Window", "Help"),
                Stream.of(window.getMenuBar().getItems()).map(menu -> menu.getText().replace("&", "")).toList());
    }

    @Test
    void theSlidersStayOutOfAPerspectiveThatIsNotLooms() throws WorkbenchException {
        Shell window = LoomUi.page().getWorkbenchWindow().getShell();
        LongSupplier sliders = () -> controls(window, Scale.class).filter(Scale::isVisible).count();
        assertEquals(2, sliders.getAsLong());

        PlatformUI.getWorkbench().showPerspective(OtherPerspective.ID, LoomUi.page().getWorkbenchWindow());
        await("the sliders to go", () -> sliders.getAsLong() == 0);
        PlatformUI.getWorkbench().showPerspective(LoomPerspective.ID, LoomUi.page().getWorkbenchWindow());
        await("the sliders to come back", () -> sliders.getAsLong() == 2);
    }

    @Test
    void aFolderOpensItsOneWorldAndIsLeftAsItWas() throws IOException {
        write("cast.loom", CAST);
        write("toll.loom", PLOT);
        Opener.open(folder);
        settle();
        assertEquals("toll.loom", activeEditor().getTitle());
        assertEquals(List.of("cast.loom", "toll.loom"), filesInFolder());
    }

    @Test
    void takingAFolderOffTheListDeletesNoFile() throws IOException, CoreException {
        WorldsProject.file(write("cast.loom", CAST)).getParent().delete(true, null);
        assertEquals(List.of(), Locations.handles(folder.resolve("cast.loom")));
        assertEquals(List.of("cast.loom"), filesInFolder());
    }

    @Test
    void aFolderWithVeryManyFoldersJoinsWithoutThem() throws IOException, CoreException {
        for (int number = 0; number < 600; number++) {
            Files.createDirectory(folder.resolve("f" + number));
        }
        assertEquals(1, WorldsProject.file(write("toll.loom", CAST)).getParent().members().length);
        assertEquals(CAST, text(open(write("f7/cast.loom", CAST))));
    }

    @Test
    void aJsonWorldOpensAsACopyThatReplacesNoFile() throws IOException {
        write("toll.loom", "// Mine\n");
        Path json = write("toll.json", WorldFiles.text(World.of("cast.loom", CAST).facts(), Format.JSON));
        answer("Open a JSON World", EditorCase::pressDefault);
        Opener.open(json);
        assertEquals("toll-2.loom", activeEditor().getTitle());
        assertTrue(text(activeEditor()).contains("Oda, toll clerk"));
        assertEquals("// Mine\n", Files.readString(folder.resolve("toll.loom")));
    }

    @Test
    void aFileThatIsNotThereIsNamedInTheRefusal() {
        List<String> said = new ArrayList<>();
        answer("Open", dialog -> {
            controls(dialog, Label.class).forEach(label -> said.add(label.getText()));
            pressDefault(dialog);
        });
        Opener.open(folder.resolve("lost.loom"));
        assertTrue(said.contains(folder.resolve("lost.loom") + " does not exist, or may not be read."), said::toString);
    }

    @ParameterizedTest
    @CsvSource({ "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252" })
    void savingKeepsEveryLetter(String encoding) throws IOException {
        String text = "entity Zo\u00EB \"Zo\u00EB\u2019s\"\r\n";
        Path file = Files.write(folder.resolve("toll.loom"), text.getBytes(encoding));
        ITextEditor editor = open(file);
        assertEquals(text, text(editor));

        replace(editor, "entity", "object");
        save(editor);
        assertArrayEquals(text.replace("entity", "object").getBytes(encoding), Files.readAllBytes(file));
        LoomUi.page().closeEditor(editor, false);
        assertEquals(text.replace("entity", "object"), text(open(file)));
    }

    @Test
    void aLetterThatWindows1252LacksTurnsTheFileIntoUtf8() throws IOException {
        Path file = Files.write(folder.resolve("TOLL.LOOM"), "entity Zo\u00EB\n".getBytes("windows-1252"));
        ITextEditor editor = open(file);
        replace(editor, "\n", " \"\u0416\"\n");
        save(editor);
        assertEquals("entity Zo\u00EB \"\u0416\"\n", Files.readString(file));
        assertEquals(Files.readString(file), text(editor));
    }

    @Test
    void savingReplacesTheFileInOneStepAndUndoStillKnowsWhatIsSaved() throws IOException {
        Path file = write("toll.loom", "entity Oda\n");
        Path before = Files.createLink(folder.resolve("before.txt"), file);
        ITextEditor editor = open(file);
        replace(editor, "Oda", "Ilse");
        replace(editor, "entity", "object");
        save(editor);
        assertFalse(editor.isDirty());
        assertEquals("entity Oda\n", Files.readString(before), "The old file was never opened for writing");

        ITextOperationTarget target = editor.getAdapter(ITextOperationTarget.class);
        for (String undone : List.of("entity Ilse\n", "entity Oda\n")) {
            target.doOperation(ITextOperationTarget.UNDO);
            assertEquals(undone, text(editor));
            assertTrue(editor.isDirty());
        }
        target.doOperation(ITextOperationTarget.REDO);
        target.doOperation(ITextOperationTarget.REDO);
        assertFalse(editor.isDirty());
    }

    @Test
    void lettersThatCouldNotBeReadAreNotSavedOver() throws IOException {
        byte[] cyrillic = "entity Oda \"\u041E\u0434\u0430 \u043F\u0438\u0441\u0430\u0440\u044C\"\n"
                .getBytes("windows-1251");
        Path file = Files.write(folder.resolve("toll.loom"), cyrillic);
        ITextEditor editor = WorldEditors.open(file).orElseThrow();
        replace(editor, "entity", "object");
        CoreException refusal = assertThrows(CoreException.class, () -> editor.getDocumentProvider()
                .saveDocument(null, editor.getEditorInput(), LoomUi.document(editor), false));
        assertTrue(refusal.getMessage().startsWith("Saving would lose the letters"), refusal::getMessage);
        assertArrayEquals(cyrillic, Files.readAllBytes(file));
    }

    @Test
    void theWizardBeginsASoundWorld() {
        NewWorldWizard wizard = new NewWorldWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        answer("New World", dialog -> {
            List<Text> fields = controls(dialog, Text.class).filter(Text::getEditable).toList();
            fields.get(0).setText("The Salt Road");
            fields.get(1).setText(folder.toString());
            pressDefault(dialog);
        });
        new WizardDialog(LoomUi.page().getWorkbenchWindow().getShell(), wizard).open();

        open(folder.resolve("the-salt-road.loom"));
        assertEquals("The Salt Road", CurrentWorld.get().orElseThrow().sound().orElseThrow().title());
    }
}
